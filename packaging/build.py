"""Builds the installers into dist/: python packaging/build.py linux|windows."""

import argparse

import build_linux
import build_windows


def main() -> None:
    builders = {"linux": build_linux.build, "windows": build_windows.build}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("system", choices=builders)
    for made in builders[parser.parse_args().system]():
        print(f"{made}  {made.stat().st_size / 1e6:.1f} MB")


if __name__ == "__main__":
    main()
