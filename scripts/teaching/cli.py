"""Makes model-labelled text for `linga learn --silver`: train a teacher once, and let it label any raw text."""

import argparse
import math
import shlex
import shutil
import sys
from pathlib import Path

REQUIREMENTS = Path(__file__).with_name("requirements.txt")


def count(text: str) -> int:
    if not text.isdecimal() or int(text) == 0:
        raise argparse.ArgumentTypeError(f"expected a whole number above 0, found {text!r}")
    return int(text)


def rate(text: str) -> float:
    if not 0 < float(text) < math.inf:
        raise argparse.ArgumentTypeError(f"expected a number above 0, found {text!r}")
    return float(text)


def existing(text: str) -> Path:
    if not Path(text).exists() or Path(text).is_dir():
        raise argparse.ArgumentTypeError(f"{text}: there is no such file")
    return Path(text)


def command(text: str) -> list[str]:
    words = shlex.split(text)
    if not words or shutil.which(words[0]) is None:
        raise argparse.ArgumentTypeError(f"cannot run {text!r}: install linga, or give its path")
    return words


def parser() -> argparse.ArgumentParser:
    top = argparse.ArgumentParser(prog="scripts/teach", description=__doc__)
    commands = top.add_subparsers(dest="command", required=True)
    train = commands.add_parser("train", help="train a teacher on a treebank")
    train.add_argument("treebank", type=existing, metavar="TREEBANK", help="CoNLL-U: plain, .gz or .zst")
    train.add_argument("--dev", type=existing, metavar="TREEBANK", help="print the teacher's own accuracy on this")
    train.add_argument("--base", default="FacebookAI/xlm-roberta-base", help="a model's name or folder (%(default)s)")
    train.add_argument("--layers", type=count, default=9, help="how many of its layers to keep (%(default)s)")
    train.add_argument("--epochs", type=count, default=4, help="passes over the treebank (%(default)s)")
    train.add_argument("--rate", type=rate, default=8e-5, help="the encoder's learning rate (%(default)s)")
    label = commands.add_parser("label", help="label raw text with a teacher")
    label.add_argument("teacher", type=existing, metavar="TEACHER", help="a file that `train` wrote")
    label.add_argument("texts", type=existing, metavar="TEXT", nargs="+", help="a file that `linga tag` reads")
    label.add_argument("--input", default="text", metavar="FORMAT", help="as for `linga tag` (%(default)s)")
    label.add_argument("--linga", type=command, default="linga", help="the command that runs linga, with its options")
    for own, output in ((train, "the teacher's file"), (label, "CoNLL-U: plain, .gz or .zst")):
        own.add_argument("-o", "--output", type=Path, required=True, metavar="FILE", help=output)
        own.add_argument("--bfloat16", action="store_true", help="faster on a processor that has it, else far slower")
    return top


def run_train(args: argparse.Namespace) -> None:
    from . import files

    treebank, dev = files.read_treebank(args.treebank), files.read_treebank(args.dev) if args.dev else []
    with files.replacing(args.output) as partial:
        from .encoder import train

        teacher = train(treebank, args.base, args.layers, args.epochs, args.rate, args.bfloat16)
        teacher.save(partial)
    right = []
    for rows in dev:
        scores = (word["UPOS"] for word in teacher.predict([[row[files.FORM] for row in rows]]))
        right += [max(own, key=own.__getitem__) == row[files.UPOS] for own, row in zip(scores, rows, strict=True)]
    if right:
        print(f"UPOS {100 * sum(right) / len(right):.2f}")


def run_label(args: argparse.Namespace) -> None:
    from . import files
    from .label import label

    with files.writing(args.output) as output:
        from .encoder import Teacher

        teacher = Teacher.load(args.teacher, args.bfloat16)
        for path in args.texts:
            output.writelines(label(path, args.input, args.linga, teacher.predict))


def run(args: argparse.Namespace) -> str | None:
    """Returns the fault, if there is one. Imports come late, since PyTorch takes seconds to load."""
    from .files import TeachError

    inputs = [args.treebank, args.dev] if args.command == "train" else [args.teacher, *args.texts]
    if args.output.exists() and any(path and path.samefile(args.output) for path in inputs):
        return f"{args.output}: the output would replace an input"
    try:
        (run_train if args.command == "train" else run_label)(args)
    except (TeachError, OSError) as error:
        return str(error)
    return None


def main() -> int:
    try:
        fault = run(parser().parse_args())
    except ModuleNotFoundError as error:
        fault = f"{error.name} is not installed: run `pip install -r {REQUIREMENTS}`"
    except KeyboardInterrupt:
        return 130
    if fault:
        print(f"teach: {fault}", file=sys.stderr)
    return 2 if fault else 0
