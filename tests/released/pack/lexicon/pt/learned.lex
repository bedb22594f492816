format 1
# Written by `linga learn`, which will overwrite any change.
# Lemmas that the treebanks attest and the written lexicon lacks.
