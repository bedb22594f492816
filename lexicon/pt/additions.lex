format 1
# Readings that the main lists lack.

# The participles of "pôr", which its paradigm does not yield.
[VERB VerbForm=Part]
posto=pôr
[VERB Gender=Masc|Number=Sing|VerbForm=Part|Voice=_/Pass]
posto=pôr
[VERB Gender=Fem|Number=Sing|VerbForm=Part|Voice=_/Pass]
posta=pôr
[VERB Gender=Masc|Number=Plur|VerbForm=Part|Voice=_/Pass]
postos=pôr
[VERB Gender=Fem|Number=Plur|VerbForm=Part|Voice=_/Pass]
postas=pôr
