"""The teacher: the first layers of a pretrained encoder, with a head for UPOS, each feature and the lemma."""

import pickle
import random
import sys
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import torch
import transformers

from .files import FORM, Row, TeachError
from .targets import NONE, Scores, heads_of, row_targets

FORMAT = 1
BATCH_PIECES, MAX_PIECES = 700, 500
# Of a longer word, the encoder sees this many characters at each end.
WORD_END = 24
DROPOUT, HEAD_RATE_FACTOR, WARMUP_STEPS, MAX_GRADIENT = 0.15, 15, 100, 2.0
LOSS_WEIGHTS, FEATURE_LOSS_WEIGHT = {"UPOS": 2.0, "lemma": 0.5}, 0.7


@dataclass
class Window:
    """As much of a sentence as the encoder takes at once."""

    # The place of its first word among the words of all the sentences.
    start: int
    words: list[str]
    pieces: int


class Teacher:
    def __init__(self, base: str, layers: int, heads: dict[str, list[str]], bfloat16: bool) -> None:
        self.base, self.heads, self.bfloat16 = base, heads, bfloat16
        library: Any = transformers
        library.logging.set_verbosity_error()
        library.logging.disable_progress_bar()
        try:
            config = library.AutoConfig.from_pretrained(base)
            self.layers = config.num_hidden_layers = min(layers, config.num_hidden_layers)
            self.splitter = library.AutoTokenizer.from_pretrained(base)
            self.body = library.AutoModel.from_pretrained(base, config=config, add_pooling_layer=False)
        except (OSError, ValueError, TypeError) as error:
            raise TeachError(f"cannot load {base!r} as an encoder like BERT or XLM-RoBERTa: {error}") from error
        self.body.embeddings.requires_grad_(False)
        outputs = torch.nn.Linear(2 * config.hidden_size, sum(map(len, heads.values())))
        self.top = torch.nn.Sequential(torch.nn.Dropout(DROPOUT), outputs)
        self.network = torch.nn.ModuleDict({"body": self.body, "top": self.top})

    @classmethod
    def load(cls, path: Path, bfloat16: bool) -> "Teacher":
        try:
            stored = torch.load(path, weights_only=True)
            version = stored["format"]
        except (pickle.UnpicklingError, RuntimeError, EOFError, LookupError, TypeError) as error:
            raise TeachError(f"{path}: this is not a teacher that `scripts/teach train` wrote") from error
        if version > FORMAT:
            raise TeachError(f"{path}: format {version} is newer than this script, which reads {FORMAT}")
        teacher = cls(stored["base"], stored["layers"], stored["heads"], bfloat16)
        teacher.network.load_state_dict(stored["weights"], strict=False)
        return teacher

    def save(self, path: Path) -> None:
        """The embeddings are most of the weights and do not change, so they are left to the base model."""
        weights = {name: value for name, value in self.network.state_dict().items() if "embeddings" not in name}
        stored = {"format": FORMAT, "base": self.base, "layers": self.layers, "heads": self.heads, "weights": weights}
        torch.save(stored, path)

    def windows(self, texts: list[list[str]]) -> list[Window]:
        """Every word is in exactly one, and has at least one piece."""
        short = {word: word[:WORD_END] + word[WORD_END:][-WORD_END:] for words in texts for word in words}
        pieces = self.splitter(list(short.values()), add_special_tokens=False)["input_ids"]
        sizes = dict(zip(short, map(len, pieces), strict=True))
        windows: list[Window] = []
        start = 0
        for words in texts:
            for at, word in enumerate(words):
                if at == 0 or windows[-1].pieces + max(sizes[word], 1) > MAX_PIECES:
                    windows.append(Window(start + at, [], 0))
                windows[-1].words.append(short[word] if sizes[word] else self.splitter.unk_token)
                windows[-1].pieces += max(sizes[word], 1)
            start += len(words)
        return windows

    def log_probabilities(self, batch: list[Window]) -> dict[str, Any]:
        """For each head, a tensor with a row for each word, from the word's first and last piece."""
        pieces = self.splitter([w.words for w in batch], is_split_into_words=True, padding=True, return_tensors="pt")
        places = []
        for at, window in enumerate(batch):
            owners = list(enumerate(pieces.word_ids(at)))
            last, first = ({word: piece for piece, word in order} for order in (owners, reversed(owners)))
            places += [(at, first[word], last[word]) for word in range(len(window.words))]
        line, start, end = torch.tensor(places).T
        with torch.autocast("cpu", torch.bfloat16, enabled=self.bfloat16):
            states = self.body(**pieces).last_hidden_state
            scores = self.top(torch.cat([states[line, start], states[line, end]], 1)).float()
        parts = scores.split([len(values) for values in self.heads.values()], 1)
        return {name: part.log_softmax(1) for name, part in zip(self.heads, parts, strict=True)}

    def predict(self, texts: list[list[str]]) -> list[Scores]:
        """The scores of all the words, in order."""
        self.network.eval()
        found: dict[int, Scores] = {}
        with torch.inference_mode():
            for batch in batches(self.windows(texts), random.Random(0)):
                rows = {name: part.tolist() for name, part in self.log_probabilities(batch).items()}
                for row, word in enumerate(word_places(batch)):
                    found[word] = {name: dict(zip(self.heads[name], rows[name][row], strict=True)) for name in rows}
        return [found[word] for word in range(len(found))]


def word_places(batch: list[Window]) -> Iterator[int]:
    return (window.start + at for window in batch for at in range(len(window.words)))


def batches(windows: list[Window], chance: random.Random) -> list[list[Window]]:
    """Batches of windows of like length, in random order."""
    found: list[list[Window]] = []
    for window in sorted(windows, key=lambda window: window.pieces + 3 * chance.random()):
        if not found or (len(found[-1]) + 1) * (window.pieces + 2) > BATCH_PIECES:
            found.append([])
        found[-1].append(window)
    return chance.sample(found, len(found))


def train(treebank: list[list[Row]], base: str, layers: int, epochs: int, rate: float, bfloat16: bool) -> Teacher:
    torch.manual_seed(1)
    chance, teacher = random.Random(1), Teacher(base, layers, heads_of(treebank), bfloat16)
    answers = [row_targets(row) for rows in treebank for row in rows]
    right = {}
    for name, values in teacher.heads.items():
        index = {value: at for at, value in enumerate(values)}
        right[name] = torch.tensor([index.get(answer.get(name, NONE), 0) for answer in answers])
    windows = teacher.windows([[row[FORM] for row in rows] for rows in treebank])
    steps = [batch for _ in range(epochs) for batch in batches(windows, chance)]
    body = {"params": teacher.body.encoder.parameters(), "lr": rate}
    optimiser = torch.optim.AdamW(
        [body, {"params": teacher.top.parameters(), "lr": HEAD_RATE_FACTOR * rate}], fused=True
    )
    warmup = min(WARMUP_STEPS, len(steps) // 10 + 1)
    schedule = torch.optim.lr_scheduler.LambdaLR(optimiser, lambda at: min((at + 1) / warmup, 1 - at / len(steps)))
    teacher.network.train()
    for step, batch in enumerate(steps):
        places = list(word_places(batch))
        loss: Any = sum(
            LOSS_WEIGHTS.get(name, FEATURE_LOSS_WEIGHT) * torch.nn.functional.nll_loss(found, right[name][places])
            for name, found in teacher.log_probabilities(batch).items()
        )
        loss.backward()
        torch.nn.utils.clip_grad_norm_(teacher.network.parameters(), MAX_GRADIENT)
        optimiser.step()
        schedule.step()
        optimiser.zero_grad()
        if step % 50 == 0:
            print(f"step {step} of {len(steps)}: loss {loss.item():.3f}", file=sys.stderr)
    return teacher
