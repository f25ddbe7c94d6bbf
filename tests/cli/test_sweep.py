"""sweep, on one creeping element."""

import csv
import json
import signal
import unittest

from harness import ProgramTest
from slices import BAR, bar_energy, bar_mesh

PRESSURES = ["--vary", "pressure.value=4,6 MPa"]
LONG = ["--set", "cycle.count=60", "--set", "solver.steps-per-segment=8"]


class SweepTest(ProgramTest):
    def setUp(self):
        super().setUp()
        self.write("bar.inp", bar_mesh())
        self.write("bar.xml", BAR)

    def reused(self, *words):
        return [run["reused"] for run in self.result("sweep", "bar.xml", *words)["runs"]]

    def test_groups_of_ranks_give_every_combination(self):
        for ranks, words, groups in ((3, [], 3), (4, ["--ranks-per-run", 2], 2)):
            out = self.folder / f"on-{ranks}"
            varied = PRESSURES + ["--vary", "life.factor=100,300"]
            found = self.result("sweep", "bar.xml", *varied, *words, "-o", out, ranks=ranks)
            self.assertEqual(found["groups"], groups)
            self.assertEqual(found, json.loads((out / "sweep.json").read_text()))
            rows = list(csv.DictReader((out / "sweep.csv").read_text().splitlines()))
            combinations = [(float(row["pressure.value (MPa)"]), float(row["life.factor"])) for row in rows]
            self.assertEqual(combinations, [(4, 100), (4, 300), (6, 100), (6, 300)])
            for row, (pressure, factor) in zip(rows, combinations):
                self.assert_close(float(row["body.energy_MPa"]), bar_energy(pressure), 0.005)
                self.assert_close(float(row["life_cycles"]), factor / bar_energy(pressure), 0.005)
                summary = json.loads((out / row["folder"] / "summary.json").read_text())
                self.assertEqual(summary["performance"]["ranks"], ranks // groups)

    def test_repeats_only_what_has_changed(self):
        constants = '<life-constants version="1"><life model="syed" W-prime="%g 1/MPa"/></life-constants>'
        case = BAR.replace('model="schubert" factor="100" exponent="-1"', 'constants="own.xml"')
        self.write("own.xml", constants % 0.01)
        self.write("bar.xml", case)
        self.write("bar.inp", "*INCLUDE, INPUT=inner.inp\n")
        self.write("inner.inp", bar_mesh())
        self.assertEqual(self.reused(*PRESSURES), [False, False])
        self.write("bar.xml", case + "<!-- a comment -->")
        self.assertEqual(self.reused("--vary", "pressure.value=4,5,6 MPa"), [True, False, True])
        one = ["--vary", "pressure.value=4 MPa"]
        for name, text in (
            ("bar.xml", case.replace('length="1 mm"', 'length="2 mm"')),
            ("inner.inp", bar_mesh(2)),
            ("own.xml", constants % 0.02),
        ):
            self.write(name, text)
            self.assertEqual(self.reused(*one), [False], name)
        folder = self.folder / "bar-sweep" / self.result("sweep", "bar.xml", *one)["runs"][0]["folder"]
        self.call("run", "bar.xml", "-o", folder)
        self.assertEqual(self.reused(*one), [False])

    def test_a_run_that_fails_does_not_lose_the_rest(self):
        varied = ["--vary", "pressure.value=1e30,4 MPa", "--vary", "cycle.low=0,150 C"]
        done = self.call("sweep", "bar.xml", *varied, "--json", status=1, ranks=2)
        runs = json.loads(done.stdout)["runs"]
        self.assertEqual([run["status"] for run in runs], ["failed", "refused", "complete", "refused"])
        self.assertTrue(runs[0]["remark"] and "low" in runs[1]["remark"])
        self.assertLess(done.stderr.index("is left out"), done.stderr.index("run 1 of 2"))
        self.assert_close(runs[2]["life_cycles"], 100 / bar_energy(4), 0.005)
        self.assertEqual(len((self.folder / "bar-sweep/sweep.csv").read_text().splitlines()), 5)

    def test_goes_on_after_a_signal(self):
        words = ["sweep", "bar.xml", *PRESSURES, *LONG]
        with self.paused_at(words, "run 2 of 2") as job:
            job.send_signal(signal.SIGTERM)
        self.assertEqual(job.returncode, 3)
        self.assertIn("sweep is incomplete", (self.folder / "bar-sweep/report.html").read_text())
        self.assertIn("not run", (self.folder / "bar-sweep/sweep.csv").read_text())
        runs = self.result(*words)["runs"]
        self.assertEqual([run["reused"] for run in runs], [True, False])
        self.assert_close(runs[1]["life_cycles"], 100 / bar_energy(6), 0.005)

    def test_a_failed_run_keeps_its_checkpoint(self):
        words = ["sweep", "bar.xml", "--vary", "pressure.value=4 MPa", *LONG]
        with self.paused_at(words, "run 1 of 1") as job:
            job.send_signal(signal.SIGTERM)
        (saved,) = self.folder.glob("bar-sweep/runs/*/checkpoint.h5")
        whole, obstacle = saved.read_bytes(), saved.with_name("history.csv")
        obstacle.write_text("mine")
        for _ in range(2):
            self.call(*words, status=1)
            self.assertEqual(saved.read_bytes(), whole)
        obstacle.unlink()
        self.assert_close(self.result(*words)["runs"][0]["life_cycles"], 100 / bar_energy(4), 0.005)

    def test_a_case_that_is_edited_meanwhile_leaves_no_false_record(self):
        words = ["sweep", "bar.xml", *PRESSURES, *LONG]
        with self.paused_at(words, "run 1 of 2") as job:
            self.write("bar.xml", BAR.replace('factor="100"', 'factor="200"'))
        self.assertEqual(job.returncode, 1)
        self.assertIn("has changed", (self.folder / "bar-sweep/sweep.csv").read_text())
        self.write("bar.xml", BAR)
        self.assert_close(self.result(*words)["runs"][1]["life_cycles"], 100 / bar_energy(6), 0.005)

    def test_marks_a_life_that_has_not_settled(self):
        """It takes three cycles to show that the energy has settled."""
        lines = self.call("sweep", "bar.xml", "--vary", "cycle.count=2,4").stdout.splitlines()
        rows = (self.folder / "bar-sweep/sweep.csv").read_text().splitlines()
        for table in (lines, rows):
            self.assertEqual(["not settled" in row for row in table[1:3]], [True, False])

    def test_refuses_before_solving(self):
        self.refused(["sweep", "bar.xml"], "--vary")
        self.refused(["sweep", "bar.xml", "--vary", "pressure.value=4 MPa,5 mm"], "5 mm", ranks=2)
        self.refused(["sweep", "bar.xml", *PRESSURES, *PRESSURES], "twice")
        self.refused(["sweep", "none.xml", *PRESSURES], "none.xml")
        self.assertEqual(list(self.folder.glob("*/runs")), [])

    def test_values_stay_text(self):
        found = self.result("sweep", "bar.xml", "--vary", 'life.name="=1+1, <b>x</b>",../../up')
        for run in found["runs"]:
            self.assertRegex(run["folder"], r"^runs/\w[\w.-]*$")
        self.assertIn('"\'=1+1, <b>x</b>"', (self.folder / "bar-sweep/sweep.csv").read_text())
        self.assertNotIn("<b>x", (self.folder / "bar-sweep/report.html").read_text())


if __name__ == "__main__":
    unittest.main()
