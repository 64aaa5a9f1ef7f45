import multiprocessing
import sys

if __name__ == "__main__":
    multiprocessing.freeze_support()  # a study's workers are this program, started again
    from diecut_gui.cli import main

    sys.exit(main())
