format 1
# Readings by a token's shape.

[NUM]
<number>
[PUNCT]
<punctuation>
[SYM]
<symbol> <address> <emoji>
[X]
<unknown>
