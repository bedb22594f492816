format 1
# Function words, with Bosque's lemmas and features. "form=lemma" gives a form whose lemma is another word.
# Unlike in Bosque, all the forms of an adjective or a determiner share one lemma.

[auxiliary]
ser estar ter haver ir
[verb]
ser estar ter haver ir pôr

# Articles and determiners
[DET Definite=Def|PronType=Art : gender]
o
[DET Definite=Ind|Gender=Masc|Number=Sing|PronType=Art]
um
[DET Definite=Ind|Gender=Fem|Number=Sing|PronType=Art]
uma=um
[DET Gender=Masc|Number=Plur|PronType=Art]
uns=um
[DET Gender=Fem|Number=Plur|PronType=Art]
umas=um
[DET PronType=Prs : gender]
meu teu seu nosso vosso
[DET PronType=Dem : gender]
este esse aquele
[DET Gender=Masc/Fem|Number=Plur|PronType=Dem]
tais=tal
[DET PronType=Ind : gender]
algum outro muito pouco tanto certo qualquer bastante demasiado muitíssimo pouquíssimo
[DET Gender=Masc/Fem|Number=Sing|PronType=Ind]
tal
[DET Gender=Masc/Fem|Number=Sing/Plur|PronType=Ind]
mais menos=pouco
[DET Gender=Masc|Number=Plur|PronType=Ind]
vários diversos demais
[DET Gender=Fem|Number=Plur|PronType=Ind]
várias diversas=diversos demais
[DET PronType=Tot : gender]
todo
[DET Gender=Masc/Fem|Number=Sing|PronType=Tot]
cada
[DET Gender=Masc|Number=Sing|PronType=Tot]
tudo
[DET Gender=Masc|Number=Plur|PronType=Tot]
ambos
[DET Gender=Fem|Number=Plur|PronType=Tot]
ambas=ambos
[DET PronType=Neg : gender]
nenhum
[DET PronType=Emp : gender]
próprio
[DET PronType=Rel : gender]
cujo
[DET PronType=Int : gender]
quanto qual
[DET PronType=Int]
que

# Stressed personal pronouns. After a preposition they have no case. Only "ele" and "ela" show a gender.
[PRON Case=Nom|Number=Sing|Person=1|PronType=Prs]
eu
[PRON Case=Nom|Number=Sing|Person=2|PronType=Prs]
tu
[PRON Case=Nom/_|Gender=Masc|Number=Sing|Person=3|PronType=Prs]
ele
[PRON Case=Nom/_|Gender=Fem|Number=Sing|Person=3|PronType=Prs]
ela
[PRON Case=Nom/_|Gender=Masc|Number=Plur|Person=3|PronType=Prs]
eles
[PRON Case=Nom/_|Gender=Fem|Number=Plur|Person=3|PronType=Prs]
elas
[PRON Case=Nom/_|Number=Plur|Person=1|PronType=Prs]
nós
[PRON Case=Nom/_|Number=Plur|Person=2|PronType=Prs]
vós
[PRON Case=Nom/_|Number=Sing|Person=3|PronType=Prs]
você vossemecê vosmecê
[PRON Case=Nom/_|Number=Plur|Person=3|PronType=Prs]
vocês=você
[PRON Number=Sing|Person=1|PronType=Prs]
mim=eu
[PRON Number=Sing|Person=2|PronType=Prs]
ti=tu
[PRON Number=Sing|Person=3|PronType=Prs]
si

# Clitics. "-lo" is the form after a verb and a hyphen.
[PRON Case=Acc/Dat|Number=Sing|Person=1|PronType=Prs]
me=eu -me=eu
[PRON Case=Acc/Dat|Number=Sing|Person=2|PronType=Prs]
te=tu -te=tu
[PRON Case=Acc/Dat|Number=Plur|Person=1|PronType=Prs]
nos=nós -nos=nós
[PRON Case=Acc/Dat|Number=Plur|Person=2|PronType=Prs]
vos=vós -vos=vós
[PRON Case=Acc|Gender=Masc/Fem|Number=Sing/Plur|Person=3|PronType=Prs]
se -se=se
[PRON Case=Acc|PronType=Prs]
se -se=se
[PRON Case=Acc|Gender=Masc|Number=Sing|Person=3|PronType=Prs]
o=ele -o=ele -lo=ele -no=ele -n'o=ele
[PRON Case=Acc|Gender=Fem|Number=Sing|Person=3|PronType=Prs]
a=ela -a=ela -la=ela -na=ela -n'a=ela
[PRON Case=Acc|Gender=Masc|Number=Plur|Person=3|PronType=Prs]
os=eles -os=eles -los=eles -nos=eles -n'os=eles
[PRON Case=Acc|Gender=Fem|Number=Plur|Person=3|PronType=Prs]
as=elas -as=elas -las=elas -nas=elas -n'as=elas
[PRON Case=Dat|Gender=Masc/_|Number=Sing|Person=3|PronType=Prs]
lhe=ele -lhe=ele
[PRON Case=Dat|Gender=Fem|Number=Sing|Person=3|PronType=Prs]
lhe=ela -lhe=ela
[PRON Case=Dat|Gender=Masc|Number=Plur|Person=3|PronType=Prs]
lhes=eles -lhes=eles
[PRON Case=Dat|Gender=Fem|Number=Plur|Person=3|PronType=Prs]
lhes=elas -lhes=elas

# Other pronouns
[PRON PronType=Dem : gender]
o este esse aquele mesmo
[PRON Gender=Masc|Number=Sing|PronType=Dem]
isto isso aquilo
[PRON PronType=Prs : gender]
meu teu seu nosso vosso
[PRON PronType=Ind : gender]
algum outro muito pouco tanto
[PRON PronType=Neg : gender]
nenhum
[PRON Gender=Masc|Number=Sing|PronType=Ind]
tudo nada algo alguém ninguém outrem tal quê mais
[PRON Gender=Fem|Number=Sing|PronType=Ind]
gente
[PRON Gender=Masc|Number=Plur|PronType=Ind]
uns=um vários demais tais=tal
[PRON Gender=Fem|Number=Plur|PronType=Ind]
umas=um várias demais
[PRON Gender=Masc|Number=Sing|PronType=Tot]
todo
[PRON Gender=Masc|Number=Plur|PronType=Tot]
todos=todo ambos
[PRON Gender=Fem|Number=Plur|PronType=Tot]
todas=todo ambas=ambos
[PRON Gender=Masc/Fem|Number=Sing/Plur|PronType=Rel]
que onde
[PRON Gender=_/Masc/Fem|Number=Sing|PronType=Rel]
quem
[PRON PronType=Rel/Int : gender]
qual quanto
[PRON Gender=Masc|Number=Sing|PronType=Int]
que
[PRON Number=Sing|PronType=Int]
quem

[ADP]
a ante após até com como conforme consoante contra de desde durante em enquanto entre exceto excepto mediante para
perante por pra=para salvo segundo sem sob sobre via versus há eis d'=de dentre /
[PUNCT]
/
# Bosque makes a preposition that opens a clause a conjunction.
[SCONJ]
a após até com de desde em entre para por pra=para sem sobre
que se porque como quando embora caso pois enquanto conforme segundo conquanto porquanto senão
# The first word of "já que", "visto que" and the like
já mesmo assim visto=ver posto contanto
[CCONJ]
e ou mas nem porém contudo todavia entretanto portanto quer e/ou como senão

[ADV Polarity=Neg]
não nada
[ADV]
mais menos tão muito pouco tanto quanto bastante demais demasiado bem mal melhor pior só mesmo até nem já ainda também
como quando onde enquanto porque porquê pois embora entretanto contudo todavia porém senão conforme algo meio tal todo
cerca acerca apesar através além aquém antes depois diante dentro fora perto longe junto face graças devido quão
aqui aí ali lá cá acolá cedo tarde logo ora primeiro claro próximo rumo frente alto baixo rápido caro barato etc etc.
# Speech makes it agree: meia cansada
meia=meio

[NUM NumType=Card]
zero um uma=um dois duas=dois três quatro cinco seis sete oito nove dez onze doze treze catorze quatorze quinze
dezasseis dezesseis dezassete dezessete dezoito dezanove dezenove vinte trinta quarenta cinquenta cinqüenta sessenta
setenta oitenta noventa cem duzentos trezentos quatrocentos quinhentos seiscentos setecentos oitocentos novecentos
duzentas=duzentos trezentas=trezentos quatrocentas=quatrocentos quinhentas=quinhentos seiscentas=seiscentos
setecentas=setecentos oitocentas=oitocentos novecentas=novecentos mil milhão milhões=milhão bilhão bilhões=bilhão
bilião biliões=bilião trilhão trilhões=trilhão cento
meio meia dúzia dezena dezenas=dezena centena centenas=centena milhar milhares=milhar bi
[NUM Gender=Masc|Number=Sing|NumType=Mult]
cento

[ordinal]
primeiro segundo terceiro quarto quinto sexto sétimo oitavo nono décimo vigésimo trigésimo quadragésimo quinquagésimo
sexagésimo septuagésimo octogésimo nonagésimo centésimo milésimo último penúltimo antepenúltimo
[adj]
mesmo próprio certo diverso meio

# Bosque's nouns in fixed phrases: a partir de, no entanto, por exemplo, de novo, pelo menos
[NOUN]
partir
[NOUN Gender=Masc|Number=Sing]
entanto invés menos mais torno sequer logo pouco pôr

[INTJ]
bora vambora peraí pfv pfvr pfvor plmdds prfv sqn tmj blz=beleza flw=falou flws=falou vlw=valeu vlws=valeu
obrigada=obrigado brigado=obrigado brigadão=obrigado brigadu=obrigado obrigadão=obrigado
obrigadinha=obrigado obrigadinho=obrigado obg=obrigado obgd=obrigado obgda=obrigado obgdo=obrigado obrg=obrigado

[NOUN Gender=Masc|Number=Sing]
k n q

[SYM]
% ‰ $ € £ ¥ R$ US$ U$ CR$ Cr$ NCz$ Cz$ A$ C$ + = × ± § ° < > ~ ^ @ #
