format 2
# Written by `linga learn`, which will overwrite any change.
# Lemmas that the treebanks attest and the written lexicon lacks.
