"""The gamma correlation, against Kim, Kim, Kim and Shin (2003)."""

import json
import unittest

from harness import DATA, ProgramTest

# The paper mislabels the last two rows of its Table 5; these are the ranges of its Table 3.
RANGES = [(293, 373), (253, 373), (233, 393)]
TABLE_5 = {
    "SnPb": [(0.399, 29782), (0.562, 5433), (0.750, 1295)],
    "SnAg": [(0.368, 62682), (0.519, 12627), (0.692, 3304)],
    "SnAgCu": [(0.371, 91140), (0.523, 13502), (0.698, 2712)],
    "SnAgInBi": [(0.371, 349119), (0.523, 16507), (0.698, 1269)],
}


class Gamma(ProgramTest):
    def summary(self, name, low, high, cycles, model="darveaux", **more):
        life = {"model": model, "meaning": "characteristic", "solder": "SnAg", "melting_point_K": 494}
        life.update(low_K=low, high_K=high, cycles=cycles, **more)
        (self.folder / name).mkdir()
        return self.write(f"{name}/summary.json", json.dumps({"format": 1, "life": life}))

    def test_table_4_gives_table_5(self):
        for alloy, rows in TABLE_5.items():
            for (low, high), (gamma, cycles) in zip(RANGES, rows):
                result = self.result("gamma", "--alloy", alloy, "--low", f"{low} K", "--high", f"{high} K")
                self.assertAlmostEqual(result["gamma"], gamma, delta=0.0005)
                # The paper rounds gamma to three decimals before the power, and cuts lives to whole cycles.
                rounded = result["cycles"] * (gamma / result["gamma"]) ** result["beta"]
                self.assertAlmostEqual(rounded, cycles, delta=1)

    def test_the_lives_of_table_3_give_a_slope_near_table_4(self):
        """The slope of -4.91 comes from a separate program; the paper prints -4.967."""
        result = self.result("gamma", DATA / "kim-snpb.csv", "--alloy", "SnPb")
        self.assertAlmostEqual(result["beta"], -4.91, delta=0.005)

    def test_runs_give_back_the_constants_behind_them(self):
        runs = [self.summary(f"run{i}", *RANGES[i], TABLE_5["SnAg"][i][1]) for i in range(3)]
        cycle = ["--low", "253 K", "--high", "373 K"]
        result = self.result("gamma", runs[0], "run1", "run2", *cycle, "-o", "out")
        self.assert_close(result["beta"], -4.660, 0.003)
        self.assert_close(result["A_cycles"], 10**2.774, 0.01)
        self.assert_close(result["cycles"], 12627, 0.005)
        self.assertTrue((self.folder / "out" / "report.html").is_file())

    def test_lives_may_have_thousands_separators(self):
        rows = 'low (K),high (K),cycles\n293,373,"29,782"\n233,393,"1,295"\n'
        result = self.result("gamma", self.write("t.csv", rows), "--alloy", "SnPb")
        self.assertEqual([point["cycles"] for point in result["points"]], [29782, 1295])

    def test_a_studys_report_is_not_overwritten(self):
        self.write("sweep.json", "{}")
        self.refused(["gamma", DATA / "kim-snpb.csv", "--alloy", "SnPb", "-o", "."], "would be lost")

    def test_a_far_cycle_gets_no_number(self):
        result = self.result("gamma", "--alloy", "SnPb", "--low", "25 C", "--high", "35 C")
        self.assertNotIn("cycles", result)
        self.assertIn("too far", result["no_life"])

    def test_bad_input(self):
        runs = [self.summary("a", 293, 373, 900), self.summary("b", 233, 393, 5000)]
        self.refused(["gamma"], "--alloy")
        self.refused(["gamma", "--alloy", "SnPb", "--low", "25 C"], "go together")
        self.refused(["gamma", "--alloy", "SnPb", "--low", "25 C", "--high", "373 C"], "melts")
        self.refused(["gamma", runs[0]], "two or more")
        self.refused(["gamma", *runs], "do not fall")
        self.refused(["gamma", runs[0], self.summary("c", 233, 393, 90, "syed")], "one kind")
        self.refused(["gamma", runs[0], self.summary("d", 233, 393, 90, method="growing")], "grown crack")
        self.refused(["gamma", DATA / "kim-snpb.csv"], "melting point")
        self.refused(["gamma", self.write("t.csv", "low,high,cycles\n0,100,5\n"), "--alloy", "SnPb"], "unit")
        self.refused(["gamma", self.write("u.csv", "low (C),high (C),cycles\n9,1,5\n")], "u.csv:2")


if __name__ == "__main__":
    unittest.main()
