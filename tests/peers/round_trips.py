"""Blocks go between decodelab and reedsolo or galois, both ways, and are damaged on the way.

DECODELAB names the command.
"""

import json
import os
import random
import subprocess
import unittest

import galois
import reedsolo


def run(command, flags, stdin):
    arguments = [os.environ["DECODELAB"], command, *flags.split(), "-"]
    return subprocess.run(arguments, input=stdin, capture_output=True, check=True).stdout


def result(command, flags, printed):
    """Takes a word as Python prints it."""
    return json.loads(run(command, f"{flags} --json", printed.encode()))


class RoundTrips(unittest.TestCase):
    def setUp(self):
        self.random = random.Random(1)

    def damage(self, word, block_length, errors):
        """Changes the word in place, and returns the places."""
        places = []
        for start in range(0, len(word), block_length):
            places += sorted(self.random.sample(range(start, min(start + block_length, len(word))), errors))
        for place in places:
            word[place] = abs(int(word[place]) - 1)
        return places

    def test_files_are_what_reedsolo_writes_and_reads(self):
        for size, codec, flags in [
            (0, reedsolo.RSCodec(10), "--parity 10"),
            (245, reedsolo.RSCodec(10), "--parity 10"),
            (246, reedsolo.RSCodec(10), "--parity 10"),
            (5000, reedsolo.RSCodec(32), "--parity 32"),
            (
                700,
                reedsolo.RSCodec(7, nsize=100, fcr=1, prim=0x11B, generator=3),
                "--parity 7 --length 100 --first-root 1 --modulus 0x11b --generator-element 3",
            ),
        ]:
            with self.subTest(flags, size=size):
                flags, data = f"--standard reedsolo --bytes {flags}", self.random.randbytes(size)
                ours, theirs = bytearray(run("protect", flags, data)), codec.encode(data)
                self.assertEqual(ours, theirs)
                self.damage(ours, codec.nsize, codec.nsym // 2)
                self.damage(theirs, codec.nsize, codec.nsym // 2)
                self.assertEqual(codec.decode(ours)[0], data)
                self.assertEqual(run("mend", flags, theirs), data)

    def test_words_as_reedsolo_prints_them(self):
        for bits, size in [(8, 11), (8, 600), (4, 20), (9, 30), (12, 30)]:
            with self.subTest(bits=bits, size=size):
                codec, flags = reedsolo.RSCodec(6, c_exp=bits), f"--standard reedsolo --field 2^{bits} --parity 6"
                data = [self.random.randrange(1 << bits) for _ in range(size)]
                word = codec.encode(data)
                self.assertEqual(result("protect", flags, repr(data))["codeword"], list(word))
                places = self.damage(word, codec.nsize, 3)
                mended = result("mend", flags, repr(word))
                self.assertEqual((mended["data"], mended["errors"]), (data, places))
                self.assertEqual(list(codec.decode(word)[0]), data)

    def both_ways(self, code, flags, shortened_by=0):
        data = [self.random.randrange(code.field.order) for _ in range(code.k - shortened_by)]
        protected, theirs = result("protect", flags, repr(code.field(data))), code.encode(data)
        ours = protected["codeword"]
        self.assertEqual(ours, theirs.tolist())
        self.assertEqual(protected["parameters"], [len(ours), len(data), code.d])
        self.damage(ours, code.n, code.t)
        self.assertEqual(code.decode(ours).tolist(), data)
        places = self.damage(theirs, code.n, code.t)
        mended = result("mend", flags, repr(theirs))
        self.assertEqual((mended["data"], mended["errors"]), (data, places))

    def test_reed_solomon_with_galois(self):
        for code, flags, shortened_by in [
            (galois.ReedSolomon(255, 223), "--standard matlab --parity 32", 0),
            (galois.ReedSolomon(255, 239, c=0), "--standard dvb", 51),
            (galois.ReedSolomon(127, 117), "--standard matlab --parity 10", 60),
            (galois.ReedSolomon(928, 920, field=galois.GF(929)), "--standard pdf417 --parity 8", 900),
        ]:
            with self.subTest(flags):
                self.both_ways(code, flags, shortened_by)

    def test_bch_with_galois(self):
        for n, k, flags, shortened_by in [
            (7, 4, "--hamming 7,4", 0),
            (127, 99, "--bch 127,99", 0),
            (255, 207, "--bch 200,152", 55),
        ]:
            with self.subTest(flags):
                self.both_ways(galois.BCH(n, k), flags, shortened_by)


if __name__ == "__main__":
    unittest.main()
