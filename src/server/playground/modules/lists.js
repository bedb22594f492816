// Compares and groups lists.

/** How many items two arrays or strings share at their start, and how many more at their end. */
export function sharedEnds(a, b) {
  const shortest = Math.min(a.length, b.length);
  let [head, tail] = [0, 0];
  while (head < shortest && a[head] === b[head]) head++;
  while (head + tail < shortest && a[a.length - 1 - tail] === b[b.length - 1 - tail]) tail++;
  return { head, tail };
}

/** The items in groups that share a key, in the order of each group's first item. */
export function groups(items, key) {
  const found = new Map();
  for (const item of items) {
    const name = JSON.stringify(key(item));
    if (!found.has(name)) found.set(name, []);
    found.get(name).push(item);
  }
  return [...found.values()];
}
