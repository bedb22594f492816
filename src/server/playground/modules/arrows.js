// Where a key moves among the words' buttons.

const lineOf = (button) => button.closest(".token").getBoundingClientRect().top;

function middleOf(button) {
  const { left, right } = button.getBoundingClientRect();
  return (left + right) / 2;
}

/** The nearest button on the line above (`step` is -1) or below (1). */
function onNextLine(buttons, from, step) {
  const distance = (at) => Math.abs(middleOf(buttons[at]) - middleOf(buttons[from]));
  let at = from;
  while (buttons[at] && lineOf(buttons[at]) === lineOf(buttons[from])) at += step;
  if (!buttons[at]) return from;
  while (
    buttons[at + step] &&
    lineOf(buttons[at + step]) === lineOf(buttons[at]) &&
    distance(at + step) < distance(at)
  ) {
    at += step;
  }
  return at;
}

/** The index of the button that `key` moves to, or undefined if it is no key for moving. */
export function destination(key, buttons, from) {
  switch (key) {
    case "ArrowLeft":
      return Math.max(from - 1, 0);
    case "ArrowRight":
      return Math.min(from + 1, buttons.length - 1);
    case "ArrowUp":
      return onNextLine(buttons, from, -1);
    case "ArrowDown":
      return onNextLine(buttons, from, 1);
    case "Home":
      return 0;
    case "End":
      return buttons.length - 1;
  }
}
