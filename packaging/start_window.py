import multiprocessing
import sys

if __name__ == "__main__":
    multiprocessing.freeze_support()  # a study's workers are this program, started again
    from diecut_gui.cli.window import main_without_console

    sys.exit(main_without_console())
