format 1
# English, Latin, French and Spanish words that appear unassimilated in Portuguese text. Model-written.

[foreign]
about ad aeternum after again al alii all always american amour an and any apud at au aux avant avec bad be been before
belle best big black blue bon boni bonjour book boy british bueno buenos business but by c'est can capita cit city
ciudad college company con could cum daily dans dark day déjà del des development diem don't down dream du dubio earth
el enfant époque est et ever faire femme fire first five four free from fumus generis get girl go going good got gracias
great green group habeas had happy has have hay he health heart hello her here high his hoc hola hombre hominem homme
honoris house how i'm ibid if in infinitum institute international into ipsis ipso is it it's its iuris je journal juris
just king know laissez last le legis les let life like litteris little loco long love man management mea men merci modus
moon mortis most mucho mujer music mutandis mutatis muy my national nauseam need never new news night noche non not nous
nouveau nouvelle now nuevo nunc of off old omnes on one only op operandi or orbi other oui our out over passer passu
people periculum please populi posteriori pour power priori pueblo qua qué queen quid quo quod red reo research review
road rue sans sapiens savoir say school science see señor señora sensu she should siempre sine situ society song sorry
star states statu story street stricto sui sun sur system systems también terrible thank thanks that the their then
there these they think this those three to très tunc two un under united university up urbi usted vacatio verbis very
vie vitae vitro vivendi vous vox vu want war was water way we welcome were what when where which white who why will with
woman women world would y year yellow yes yo you your
