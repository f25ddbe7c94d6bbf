"""calibrate, on synthetic lives."""

import json
import unittest

from harness import ProgramTest
from slices import BAR, bar_energy, bar_mesh


class CalibrateTest(ProgramTest):
    def setUp(self):
        super().setUp()
        self.write("bar.inp", bar_mesh())
        rows = ["Case,Measured cycles"]
        for pressure in (4, 5, 7):
            self.write(f"p{pressure}.xml", BAR.replace("5 MPa", f"{pressure} MPa"))
            rows.append(f"p{pressure}.xml,{300 * bar_energy(pressure) ** -1.25:.2f}")
        self.write("lives.csv", "\n".join(rows))

    def test_recovers_constants_that_a_case_then_loads(self):
        found = self.result("calibrate", "lives.csv", "--fit", "all", "-o", "fit", ranks=2)
        self.assert_close(found["constants"]["factor"], 300, 0.005)
        self.assert_close(found["constants"]["exponent"], -1.25, 0.005)
        self.assertLess(found["leave_one_out_factor"], 1.01)
        self.assertEqual(found, json.loads((self.folder / "fit/calibration.json").read_text()))
        self.assertIn("Left out", (self.folder / "fit/report.html").read_text())

        life = '<life model="schubert" factor="100" exponent="-1"/>'
        case = BAR.replace(life, '<life constants="fit/constants.xml"/>')
        self.write("new.xml", case.replace("5 MPa", "6 MPa"))
        predicted = self.result("run", "new.xml")["life"]
        self.assert_close(predicted["cycles"], 300 * bar_energy(6) ** -1.25, 0.005)
        self.assertIn("fitted to 3 lives", predicted["constants_source"])

        # A finished run stands for its case, and the cases are not solved again.
        rows = ["case;cycles", f"new-results;{2 / bar_energy(6):.4f}", f"p4.xml;{2 / bar_energy(4):.4f}"]
        table = self.write("mixed.csv", "\n".join(rows))
        done = self.call("calibrate", table.name, "--model=syed", "--meaning=mean", "-o", "fit", "--json")
        self.assertIn("0 to run", done.stderr)
        self.assert_close(json.loads(done.stdout)["constants"]["W_prime_per_MPa"], 0.5, 0.005)
        self.assertIn('meaning="mean"', (self.folder / "fit/constants.xml").read_text())

    def test_refuses_before_solving(self):
        self.refused(["calibrate", "lives.csv", "--model", "darveaux", "--fit", "all"], "cannot support 4")
        self.refused(["calibrate", "lives.csv", "--model", "syed", "--fit", "K3"], "W-prime")
        self.write("lost.csv", "case,cycles\np4.xml,100\np9.xml,50\n")
        self.refused(["calibrate", "lost.csv"], "lost.csv:3", "p9.xml")
        self.write("p7.xml", BAR.replace("5 MPa", "7"))
        self.refused(["calibrate", "lives.csv"], "p7.xml:")
        self.write("p7.xml", BAR.replace("<output", "<growth/><output"))
        self.refused(["calibrate", "lives.csv"], "lives.csv:4", "<growth>")
        self.assertEqual(list(self.folder.glob("*/runs")), [])

    def test_takes_a_case_that_names_the_two_stage_estimate(self):
        self.write("p7.xml", BAR.replace("<output", '<growth method="two-stage"/><output'))
        self.write("two.csv", f"case,cycles\np7.xml,{2 / bar_energy(5):.4f}\np4.xml,{2 / bar_energy(4):.4f}")
        found = self.result("calibrate", "two.csv", "--model=syed", "--meaning=mean")
        self.assert_close(found["constants"]["W_prime_per_MPa"], 0.5, 0.005)

    def test_refuses_to_mix_layers(self):
        self.write("p7.xml", BAR.replace("25 um", "50 um"))
        self.refused(["calibrate", "lives.csv"], "lives.csv:4", "50 um")
        self.assertFalse((self.folder / "lives-calibration/constants.xml").exists())


if __name__ == "__main__":
    unittest.main()
