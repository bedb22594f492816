format 1
# Readings by a token's shape. "9" stands for any number, and the lemma is the token itself.

[NUM NumType=Card]
<number> <roman> <code>
[ADJ Gender=Masc|Number=Sing|NumType=Ord]
9º 9.º 9º. 9° 9o <roman>
[ADJ Gender=Fem|Number=Sing|NumType=Ord]
9ª 9.ª 9ª. 9a <roman>
[NOUN Gender=Masc/Fem|Number=Sing/Plur]
9h 9h9 9h9m 9h9min 9m9s <code>
# A figure with its unit
[NOUN Gender=Masc|Number=Sing/Plur]
9btus 9cm 9fps 9gb 9ghz 9hz 9kg 9km 9kw 9mah 9mb 9mg 9mhz 9min 9ml 9mm 9mp 9tb 9v 9w
[NOUN Gender=Fem|Number=Sing/Plur]
9hr 9hrs 9hs
[PROPN Gender=Masc/Fem/_|Number=Sing]
<name> <code> <hashtag> <mention>
[PROPN Gender=Masc/Fem|Number=Plur]
<name>
[INTJ]
<laughter>

[PUNCT]
<punctuation>
[SYM]
<symbol> <address> <emoji>
[X]
<hashtag> <unknown>
# What a word may be whatever its ending
[NOUN Gender=Masc/Fem|Number=Sing]
<unknown>
