"""Cracks of two legs in a user's mesh."""

import unittest

from harness import ProgramTest
from slices import BAR, slice_mesh

CRACK = '<crack layer="{}" joint="j" side="{}" length="1 mm" thickness="25 um" {}/>'


class LegsTest(ProgramTest):
    def check(self, removed_by_the_second_side):
        """Five elements in a row. One side cracks a and then b, and the other e and then d."""
        sets = "".join(f"*ELSET, ELSET={name}\n{n + 1}\n" for n, name in enumerate("abcde"))
        self.write("bar.inp", slice_mesh(5, 1, lambda u, v: (u, v)) + sets)
        cracks = [f'<average set="{name}"/>' for name in "abde"]
        for side, first, second, removed in (
            ("l", "a", "b", "a"),
            ("r", "e", "d", removed_by_the_second_side),
        ):
            cracks += [CRACK.format(first, side, ""), CRACK.format(second, side, f'removed="{removed}"')]
        case = BAR.replace('<crack layer="body" length="1 mm" thickness="25 um"/>', "\n".join(cracks))
        return ["check", self.write("bar.xml", case)]

    def test_one_crack_may_not_remove_the_layer_of_another(self):
        self.call(*self.check("e"))
        self.refused(self.check("b"), "solved together", '"b"')


if __name__ == "__main__":
    unittest.main()
