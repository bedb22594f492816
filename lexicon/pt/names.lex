format 1
# Single-token proper names by the gender and number of the article or agreement they take in Portuguese.
# Model-written. A name used with both genders is listed under both.

[name-m]
Aarão Abdul Abel Abílio Abraão Abraham Abrão Acácio Acre Adalberto Adam Adão Adelino Ademar Ademir Adeodato Adérito
Adilson ADN Adolf Adolfo Adriano Adriático Aécio Afeganistão Afonso Agostinho Ahmad Ahmed Aílton Aires Ajax Alá Alain
Alan Alasca Albano Albert Albertino Alberto Albino Alceu Alcides Alcorão Aldo Aleixo Alentejo Alessandro Alex Alexander
Alexandre Alfred Alfredo Algarve Ali Alípio Almir Aloísio Aloysio Alqueva Altair Aluísio Álvaro Amadeu Amândio Amapá
Amaro Amauri Amazonas Ambrósio Américo Amilcar Amílcar Anacleto Anaxágoras ANC Anderson André Andreas Andrew Android
Andy Angelo Ângelo Aníbal Anselmo Antero Anthony Antoine Anton Antoninho Antonio António Antônio Aparecido Apolo Aquiles
Araguaia Árctico Ari Aristides Aristófanes Aristóteles Arizona Arlindo Armando Arménio Armindo Arnaldo Arnold Arquimedes
Arsenal Arthur Ártico Artur Ary Ascânio Athletico Atlântico Atlético August Auguste Augusto Aurélio Avaí Avelino Ayrton
Azerbaijão Bach Baco Bahrein Baltazar Báltico Banespa Bangladesh Barack Barça Barcelona Barreiro Bartolomeu Basílio
Bayern BB BC BCE BCP BE Beethoven Belenenses Belize Belmiro Ben Benedito Benelux Benfica Benim Benjamim Benjamin
Bentinho Bento Bernard Bernardim Bernardinho Bernardino Bernardo Bernie Bertrand BES Bessa Betinho Beto BID Bill Billy
BIRD BNDES Boaventura Boavista Bob Bobby Boris Borussia Botafogo Botsuana BPI BPN Brad Bradesco Braga Bragantino Brasil
Brasileirão Breno Brexit Brian Bronx Brooklyn Bruce Brunei Bruno Buda Burundi Butantã Butão Cade Caetano Caim Caio Cairo
Calisto Calvin Camboja Camilo Camões Canadá Cândido Capitólio Caribe Carl Carlinhos Carlo Carlos Carnaval Carrefour
Cartaxo Casimiro Cáspio Cássio Catão Catar Cauã Cáucaso Cávado Cazaquistão CDS Ceará Celestino Célio Celso CERN César
Chade Charles Charlie Chelsea Chiado Chico Chile Chipre Chris Christian Christopher Chrome Cícero Ciro Claude Claudio
Cláudio Cléber Clemente Clodoaldo Clodovil Clóvis CNJ CNPJ CNPq COI Colin Colorado Confúcio Congo Conrado Constantino
Copom Corão Corinthians Coritiba Cosme CPF Craig Crispim Cristiano Cristo Cristovam Cristóvão Cruzeiro Curdistão
Custódio Damião Dan Daniel Danilo Danny Dante Danúbio Dario Dário Darwin Datafolha Dave Davi David Décio Delfim DEM
Demócrito Denis Dennis Deodoro Deolindo Detran Deus DF Dick Dieese Diego Dimitri Dinis Diogo Dionísio Dirceu Djibuti
Dmitri DNA Domenico Domingos Donald Douglas Douro Duarte Dubai Eddie Éder Edgar Edilson Edílson Edinho Edmond Edmundo
Edson Eduard Eduardo Edvaldo Edward Edwin Efraim Egas Egeu Egídio Egipto Egito Einstein Elias Élio Eliseu Elon Elvis
Emanuel Emerson Emídio Émile Emiliano Emilio Emílio Emmanuel Emmy Enéas Eneias Enem Enrique Entroncamento Enzo Equador
Eric Érico Ernani Ernâni Ernest Ernesto Esaú Estácio Estadão Estaline Estêvão Estoril Euclides Eufrates Eugene Eugénio
Eugênio Eurico Eusébio Evandro Evaristo Everest Evereste Everton Excel Expresso Ezequiel Fabiano Fábio Fabrício Facebook
Faial Farense Fausto FBI Fed Feliciano Felipe Félix Ferdinand Fernandinho Fernando Fernão FGTS Fidel Figueirense Filipe
Firefox Firmino Flamengo Flavio Flávio Fluminense FMI Fortunato Francesco Francis Francisco François Frank Franz Fred
Frederick Frederico Freud Friedrich Fritz Funchal Fundão G20 G7 Gabão Gabriel Galdino Galileu Gana Gandhi Ganges Garry
Gary Gaspar Gastão GATT Genival Geoffrey Georg George Georges Gerald Geraldo Gerard Gerês Gerhard Germano Gerson Gérson
Gervásio Getúlio Gianni Gil Gilberto Gilles Gilmar Gilson Giorgio Giovanni Giulio Giuseppe Glauber Glenn Gmail Godofredo
Goiás Gonçalo Google Gordon Gottfried Graham Grammy Gregor Gregório Grêmio Guadiana Guarani Guarujá Guido Guilherme
Guimarães Gustav Gustave Gustavo Haiti Hamas Hamilton Hans Harlem Harold Haroldo Harry Havai Havaí Heinrich Heitor
Hélder Heleno Hélio Helmut Henri Henrique Henry Herbert Herculano Hércules Hermann Hermano Hermínio Herodes Heródoto
Hezbollah Hilário Himalaia Hipócrates Hitler HIV Homero Honório Horácio Howard Huambo Hugo Humberto Iago Ian Ibama IBGE
Ibirapuera Ibope Ibovespa Ibrahim ICMS Iémen Iêmen Igor Iguaçu Ilídio Illinois IMI Inácio Incra Índico INE INEM Inmetro
Inpe INSS Instagram Inter IOF IPCA Ipea IPI Ipiranga IPTU IPVA IRA Irã Irão Iraque IRC IRS Isaac Isaías Isidro Islã
Islão Ismael Israel Ítalo Itamar Itamaraty Itaú IVA Ivan Ivo Jacinto Jack Jacó Jacob Jacques Jaime Jair Jairo Jakob
James Jânio Japão Jarbas Jason Javier Jean Jeff Jefferson Jeremias Jeremy Jerónimo Jerônimo Jerry Jesus Jim Jimmy João
Joãozinho Joaquim Joe Joel Johann John Johnny Jon Jonas Jonathan Jordão Jorge Jorginho Jose José Josef Joseph Josué Juan
Juca Judas Julian Juliano Julio Júlio Juninho Júpiter Juscelino Justin Justino Juvenal Kansas Kant Karl Keith Ken
Kenneth Kenny Kevin KGB Klaus Konrad Kosovo Kremlin Kurt Kuwait Laércio Laos Larry Lauro Lázaro Leandro Leblon Lênin
Lenine Leo Léo Leon Leonard Leonardo Leonel Leonid Leopoldo Lesoto Lewis Líbano Lidl Liechtenstein Lineu LinkedIn Lino
Linus Linux Lionel Liverpool Lobito Lopo Louis Lourenço Louvre Luan Lucas Luciano Lucio Lúcio Ludovico Ludwig Luigi Luis
Luís Luisinho Luiz Luke Lula Lumiar Lutero Luxemburgo Magrebe Mahmoud Malawi Mali Manchester Mandela Manoel Manuel Maomé
Maracanã Maranhão Marc Marcel Marcelinho Marcelino Marcello Marcelo Marcílio Márcio Marco Marcos Marcus Mariano Mario
Mário Marítimo Mark Marlon Marrocos Marte Martim Martin Martinho Marvin Marx Mateus Matheus Mathias Matias Matt Matthew
Maurice Maurício Maurizio Mauro Max Maximiano Maximiliano MDB MEC Mediterrâneo Melchior Mercosul Mercúrio Messias México
Michael Michel Michelangelo Michigan Mick Miguel Mike Mikhail Milan Milton Mindelo Mineirão Minho Mississippi MIT Moacir
Moçambique Mohamed Mohammad Mohammed Moisés Mónaco Mônaco Mondego Montenegro Montijo Morumbi Mozart MP MPF MPLA MST
Murilo Myanmar Nafta Napoleão Nasdaq Natal Náutico Neil Nelson Nélson Nepal Neptuno Nestor Netuno Newton Ney Neymar Nick
Nicolas Nicolás Nicolau Niels Nietzsche Nigel Níger Nikolai Nilo Nilson Nilton Nobel Noé Norberto Norman Nubank Nuno
Ocidente Octávio Odair Ohio Olavo Oleg Oliver Olivier Olívio Omã Omar Oregon Orestes Orfeu Oriente Orkut Orlando Orson
Osama Oscar Óscar Osmar Osvaldo Oswald Oswaldo Otávio Otelo Otto Ovídio Owen Pablo Pacaembu Pacífico PAIGC Palmeiras PAN
Panamá Pantanal Paolo Paquistão Pará Paraguai Paraná Pascoal Patrício Patrick Paul Paulinho Paulo Pavel PCdoB PCP PDT
Pedrinho Pedro Pelé Pentágono Pepe Péricles Pernambuco Perseu Peru Peter PFL Phil Philip Philippe Piauí PIB Picasso Pico
Pierre Pieter Pilatos PIS PL Planalto Platão Plínio Plutão Plutarco PMDB Policarpo Porfírio Porto Portugal PP PPD Procon
Procópio Prudêncio PS PSB PSD PSDB PSG PSOE PSOL PT PTB Público PV Qatar Quebec Quénia Quênia Quim Quincas Quirguistão
Rafael Raimundo Ralph Ramadão Ramiro Ramón Raphael Raul Raúl Ray Raymond Recife Reginaldo Reinaldo Renan Renato René
Reno Restelo Ribatejo Ricardo Richard Rick Rio Rivaldo RJ RNA Robert Roberto Robson Rodolfo Rodrigo Roger Rogério
Romário Romeu Romualdo Rómulo Rômulo Ronald Ronaldinho Ronaldo Rossio Roy RS Ruanda Rubem Rúben Rubens Rudolf Rui Ruy
Ryan Saara Saddam Sado Salomão Salvador Sam Samuel Sancho Sandro Santander Santos Satanás Saturno Saul Saulo SBT Scott
Sean Sebastião Sebrae SEF Seixal Sena Senai Sêneca Senegal Serafim Sergei Serginho Sergio Sérgio Sergipe Sesc Sesi
Severino Shakespeare Shawn Sidnei Sidney Sigmund Silvério Silvestre Silvio Sílvio Simão Simon Skype SNS Solimões
Sporting Spotify Stalin Stanley Stefan Stephen Steve Steven STF STJ Sudão Suriname SUS Tadeu Tajiquistão Talibã Tâmega
Tamisa Tâmisa Tancredo Tapajós Tarcísio TCU Ted Tejo Telegram Telmo Teobaldo Teodoro Teodósio Teófilo Texas Thiago
Thomas Tiago Tibete Tietê TikTok Tim Timor Timor-Leste Timóteo Tiradentes Titanic Tito TJ Tocantins Togo Tom Tomás Tomé
Toninho Tony Tottenham Trás-os-Montes TRE Trevor TRF Tristão TSE TST Túlio Turquemenistão Twitter Uber Uganda Ulisses
Ulrich Umberto Unibanco Unicef UOL Urano Uruguai Uzbequistão Valdemar Valdir Valentim Valentino Valério Valter Válter
Vanderlei Vasco Vaticano Venâncio Vicente Victor Vietnã Vietname VIH Viktor Vincent Vinicius Vinícius Virgílio Viriato
Vitor Vítor Vitorino Vladimir Volga Vouga Wagner Waldemar Walter Wanderley Warren Wellington Werner Wesley WhatsApp
Wilhelm Willem William Willy Wilson Windows Wolfgang Woody Xavier Xingu Yasser YouTube Yuri Zacarias Zaire Zambeze Zé
Zeca Zeus Zêzere Zezinho Zico Zimbabué Zimbábue

[name-f]
Académica AD Adelaide Adélia Adidas Adriana AFP África Afrodite Ágata Agatha Agnes AGU Aida AIDS Aids Airbus Al-Qaeda
Albânia Albertina Albufeira Alcobaça Alda Alemanha Alessandra Alexandra Alexandria Alfama Alice Aline Alison Almada
Alsácia Alzira Amadora Amália Amanda Amazon Amazónia Amazônia Ambev Amélia América Amy Ana Anabela Anac Anacom Anatel
Ancara Andaluzia Andorra Andrea Andréa Andreia Andréia Andressa Aneel Angela Ângela Angélica Angelina Angola Anita Ann
Anna Anne Annie ANP Antárctida Antártica Antártida Antónia Antônia Anvisa Aparecida Apple Arábia Aracaju Argélia
Argentina Arlete Arménia Armênia Arminda Arrábida ASAE Ásia Assunção Atena Atenas Atlanta Audi Audrey Augusta Aurora
Austrália Áustria Babilónia Babilônia Bagdá Bahia Bairrada Band Barbara Bárbara Barcelona Bastilha Baviera Bayer BBC
Beatriz Beira Beirute Beja Belém Bélgica Belgrado Benedita Benguela Berenice Berlim Berna Bernardete Berta Betty Bia
Bianca Bíblia Bielorrússia Birmânia Bissau Blumenau BMW Boeing Bogotá Bolívia Bolonha Bombaim Bona Borgonha Bósnia
Bósnia-Herzegovina Bovespa Braga Bragança Branca Brasília Brenda Bretanha Brigitte Brisa Britney Broadway Bruna Bruxelas
Bucareste Budapeste Bulgária Bundesliga Cabinda Cacilda Calcutá Califórnia Camila Campinas Cândida Candidinha Caparica
Capes Capitu Caracas Carina Carla Carlota Carmem Carmen Carol Carolina Caroline Carris Cássia Castela Catalunha Catarina
Catherine Cátia Caxemira CBF CBS CDU CE Cecília CEE Celeste Célia Celina Cemig Cetesb CGD CGTP Champions Chapecoense
Charlotte Chechénia Checoslováquia Chéquia Chevrolet Chicago China Christina Christine CIA Cidália Cingapura Cíntia
Cisjordânia Citroën Claire Clara Clarice Clarissa Claudia Cláudia Cleide Cleópatra Clotilde CLT CMVM CNBB CNI CNN
Coca-Cola Cofins Coimbra Colômbia Colónia Commonwealth Conceição Conchita Conmebol Constança Constantinopla Copacabana
Copenhaga Copenhague Coreia Coréia Córsega Covid COVID-19 Covid-19 Covilhã CP CPI CPLP CPMF Creta Crimeia Criméia
Cristiana Cristiane Cristina Croácia Cuba Cuiabá Curitiba CUT CVM Daiane Dalila Dalva Daniela Débora Deborah Denise
Deolinda DGS Diadema Diana Diane Díli Dilma Dina Dinamarca Disney Dolores Dora Dorothy Dublin Dulce Edite Edith Edna EDP
Eduarda Elaine Elena Eletrobras Eletrobrás Eliana Eliane Elis Elisa Elisabete Elisabeth Elizabete Elizabeth Ellen Elsa
Elvira Elza Ema Embraer Embrapa Embratel Emília Emily Emma ERC Érica Ericeira Eritreia Ermelinda ESA Escandinávia
Escócia Eslováquia Eslovénia Eslovênia Espanha Esparta ESPN Estela Ester Estocolmo Estónia Estônia Estremadura ETA
Etiópia Eugénia Eugênia Eulália Eunice Eurásia Europa Europol Eva Evelyn Évora Expo Fabiana FAO Fapesp Fátima FCT
Febraban Felícia Fernanda Ferrari FGV FIA Fiat Fiesp FIFA Fifa Figueira Filadélfia Filipa Filomena Finlândia Fiocruz
Fiorentina Fipe Flandres Flávia Flora Florbela Florença Florianópolis Florida Flórida Folha Forbes Ford Fortaleza FPF
França Francisca Françoise Frelimo Fretilin Frida Funai Gabriela Gaia Gália Galícia Galileia Galiza Galp Gâmbia Gávea
Gaza Genebra Génova Gênova Genoveva Geórgia Georgina Gerdau Gertrudes Gilda Giovana Gisela Gisele Giselle Globo Glória
GM GNR Goa Goiânia Google Grã-Bretanha Graça Grace Graciela Gracinda Granada Graziela Grécia Greta Groenlândia
Gronelândia Guanabara Guarda Guatemala Guiana Guilhermina Guiné Guiné-Bissau Guiomar Gulbenkian Haia Hannah Harvard
Havana HBO Heather Hebe Helen Helena Heloísa Helsínquia Henriqueta Herzegovina Hilda Hillary Hiroshima Hispânia Holanda
Hollywood Honda Huawei Hungria Hyundai Iara Ibéria IBM Idalina Iemanjá Ilda Ilíada Índia Indochina Indonésia Inês
Infraero Inglaterra Ingrid Intel Internet Interpol Iolanda Ipanema Iracema Irene Íris Irlanda Isabel Isabela Isabella
Isabelle Isadora Isaura Islândia Istambul Itália Iugoslávia Ivana Ivete Ivone Jacarta Jacinta Jacqueline Jamaica Janaína
Jandira Jane Janet Janete Jaqueline Jeanne Jennifer Jerusalém Jessica Jéssica Joan Joana Joaninha Joaquina Joinville
Jordânia Josefa Josefina Judeia Judite Judith Jugoslávia Julia Júlia Juliana Julie Julieta Jussara Juventus Karen Kate
Katherine Kátia Kelly Kiev Laís Lapa Lara Larissa Latam Laura Laurinda Lazio Leila Leiria Leonor Letícia Letónia Letônia
Libéria Libertadores Líbia Lídia Lígia Lília Lilian Liliana Linda Lisa Lisboa Lituânia Lívia Lombardia Londres Londrina
Lorena Louise Lourdes Lourença Lousã Luana Luanda Lucia Lúcia Luciana Lucília Lucinda Lucy Ludmila Ludovina Lufthansa
Luísa Luisiana Luiza Lurdes Lusa Lusitânia Luzia Lygia Macapá Macedónia Macedônia Maceió Madalena Madeira Madonna Madri
Madrid Mafalda Mafra Magda Maia Maitê Malásia Malta Malvina Manaus Mangueira Manhattan Manuela Mara Marcela Marcelina
Marcia Márcia Margaret Margarida Maria Mariana Mariazinha Marie Marilene Marília Marilyn Marina Maringá Marisa Mariza
Marlene Marli Marselha Marta Martha Martina Marvel Mary Matilde Mauritânia McLaren Mealhada Meca Melissa Mercedes
Mesopotâmia Miami Micaela Michelle Microsoft Milena Miriam Moita Moldávia Mongólia Monica Mónica Mônica Montevidéu Mooca
Moscou Motorola Mouraria MTV Munique Nádia Nair Namíbia Nancy Naomi Nápoles NASA Nasa Natacha Natália Natalie Natasha
Natércia NATO Navarra Nazaré NBA NBC Neide Nestlé Netflix Neusa Nicarágua Nicole Nigéria Nike Nina Nintendo Nissan
Niterói Noémia Noêmia Nokia Normandia Noruega OAB OCDE Oceania Oceânia Odebrecht Odete OEA Ofélia OIT Olga Olinda Olivia
Olívia OLP OMC OMS ONU Opel OPEP Oracle OSCE OTAN Otília OUA Palestina Palmira Paloma Pamela Pampulha Paraíba Paris
Páscoa Patagónia Patagônia Patricia Patrícia Paula Pensilvânia Pepsi Pequim Pérsia Petrobras Petrobrás Petrópolis
Peugeot PF Pfizer PGR Philips PIDE Piracicaba PJ PM Polinésia Polónia Polônia Porsche Portela Póvoa Praga PRF Priscila
Provença Prússia PSP PUC Quaresma Rachel Rafaela Raimunda Raquel RDA RDP Rebeca Rebecca Record Regina Régua REN Renamo
Renânia Renata Renault Reuters RFA Rita Roberta Rocinha Rodésia Roma Roménia Romênia Rondônia Roraima Rosa Rosália
Rosana Rosângela Rose Roseana RTP Rússia Rute Ruth Ryanair Sabesp Sabrina Salamanca Salomé Samsung Sandra Sara Sarah
Sarajevo Sardenha Saxónia Saxônia Selic Selma Sertã Sérvia Seul Sevilha Sharon Shell Shirley Sibéria SIC Sicília SIDA
Siemens Silvia Sílvia Simone Singapura Sintra Síria Sofia Solange Somália Sonae Sonia Sónia Sônia Sony Sophia Sophie
Soraia Sorbonne Sorocaba Stephanie Suécia Sueli Suíça Susan Susana Suzana Sylvia Tailândia Taís TAM Tânia Tanzânia TAP
Tasmânia Tatiana Tavira Tchecoslováquia Tchetchênia Telebrás Telefónica Telefônica Telma Teresa Teresina Teresinha
Tereza Terezinha Tesla Thaís Theresa Tijuca Tina Tóquio Torá Toscana Toyota Trofa Troia Tróia TSF Tunísia Turim Turquia
TVI Ubatuba Uberaba Uberlândia Ucrânia UE UEFA Uefa UFMG UFRGS UFRJ UGT UnB UNE UNESCO Unesco Unesp Unicamp UNITA Unita
URSS Ursula Usiminas USP Valência Valentina Valéria Vanda Vanessa Vânia Varig Varsóvia Vasp Veneza Venezuela Vénus Vênus
Vera Verónica Verônica Viana Victoria Viena Vilma Violeta Virginia Virgínia Vitória Viviane Vodafone Volkswagen Volvo
Votorantim Warner Wikipedia Wikipédia Xangai Xuxa Yasmin Yolanda Zambézia Zâmbia Zelândia Zélia Zilda Zulmira Zurique

[name-m-pl]
Açores Aliados Alpes Andes Apalaches Apeninos Balcãs Bálcãs Beatles BRICS Brics Bulls Camarões Cárpatos Celtics CTT
Emirados Emiratos EUA Himalaias Jerónimos Lakers Lusíadas Olivais PALOP Pireneus Pirenéus Restauradores Simpsons Stones
Urais

[name-f-pl]
Américas Amoreiras Antas Antilhas Astúrias Bahamas Baleares Beiras Berlengas Bermudas Caldas Canárias Caraíbas Comores
FARC Farc Fiji Filipinas Galápagos Guianas Índias Laranjeiras Maldivas Malvinas Maurícias Molucas Olimpíadas
Paralimpíadas Seicheles Seychelles

[surname]
Abrantes Abreu Adams Afonso Aguiar Aires Albuquerque Alcântara Alckmin Aleixo Alencar Allen Almada Almeida Alvarenga
Álvares Alves Alvim Amado Amador Amaral Amarante Amaro Amorim Andrada Andrade Anjos Antunes Aragão Aranha Arantes Araújo
Arraes Arruda Assis Assunção Ataíde Avelar Ávila Azeredo Azevedo Bacelar Baía Balsemão Bandeira Baptista Barata Barbalho
Barbosa Barcelos Barradas Barreira Barreiros Barreto Barros Barroso Bastos Batalha Batista Belo Beltrão Benevides Bento
Bernardes Bessa Bettencourt Bezerra Bicalho Biden Bispo Bittencourt Blair Boaventura Bolsonaro Bonfim Borba Borges
Botelho Braga Bragança Branco Brandão Brás Braz Brito Brizola Brown Buarque Bueno Bulhões Bush Cabral Cabrita Cadete
Caeiro Caetano Caiado Calado Caldas Caldeira Calheiros Camacho Câmara Camargo Caminha Campelo Campos Canto Capelo Cardim
Cardoso Carmo Carmona Carneiro Carreira Carrilho Carvalhal Carvalhas Carvalho Cascais Castanheira Castanho Castelo
Castilho Castillo Castro Cavaco Cavalcante Cavalcanti Cavaleiro Cerqueira Chagas Chaves Chávez Chirac Churchill Cintra
Clark Clinton Coelho Coimbra Colaço Collor Conceição Conde Constâncio Cordeiro Correa Corrêa Correia Cortês Cortez Costa
Coutinho Couto Covas Cravinho Crespo Cruz Cunha Cunhal Curado Damásio Dantas Davis Delgado Dias Díaz Dinis Diniz
Domingues Doria Dória Dorneles Dourado Drummond Duarte Duque Durão Dutra Eanes Encarnação Escobar Esteves Estrela
Evangelista Fagundes Falcão Faria Farias Faro Faustino Feijó Feio Feitosa Félix Fernandes Fernández Ferrão Ferraz
Ferreira Ferro Fialho Fidalgo Figo Figueira Figueiredo Filgueiras Filho Flores Fogaça Fonseca Fontes Fontoura Fortes
Fortuna Fraga Fragoso França Franco Frazão Freire Freitas Freixo Freyre Frias Frota Furtado Gago Galvão Gama Garcez
Garcia García Garrett Garrido Gaspar Geisel Gentil Gil Godinho Godoy Góes Góis Gomes Gómez Gonçalves Gonzaga González
Gorbachev Goulart Gouveia Graça Grilo Guedes Guerra Guerreiro Guimarães Gusmão Guterres Haddad Henriques Hernández
Holanda Horta Jackson Jardim Jesus Johnson Jones Jordão Júnior Junqueira Kennedy Kohl Kubitschek Lacerda Ladeira Lage
Lago Lameira Lança Lara Laranjeira Leal Leão Lee Leitão Leite Leme Lemos Lessa Lima Linhares Lins Lira Lisboa Lobão
Lobato Lobo Lopes López Louçã Loureiro Lourenço Louro Lucena Luz Macedo Machado Maciel Macron Madeira Madureira
Magalhães Maia Maldonado Malheiro Malta Maluf Mamede Manso Marcondes Marinho Mariz Marques Martínez Martins Mascarenhas
Mata Matias Matos Matoso Mattos Medeiros Medina Meira Meireles Meirelles Mello Melo Mendes Mendonça Meneses Menezes
Merkel Mesquita Messi Mexia Miller Miranda Mitterrand Moita Moniz Monteiro Montenegro Moore Moraes Morais Moreira Moreno
Morgado Moro Mota Motta Moura Mourão Mourinho Moutinho Müller Muniz Nabuco Nascimento Navarro Negrão Negreiros Nery Neto
Netto Neves Niemeyer Nixon Nobre Nóbrega Nogueira Noronha Novaes Novais Nunes Obama Oliveira Ornelas Ortiz Osório
Pacheco Padilha Paes Pais Paiva Paixão Palha Palma Palmeira Paranhos Pardal Paredes Parente Parreira Passos Patrício Paz
Pedreira Pedrosa Pedroso Peixoto Pena Penteado Peralta Perdigão Pereira Peres Pérez Pessanha Pessoa Pestana Piedade
Pimenta Pimentel Pina Pinhal Pinheiro Pinho Pinto Pires Pita Pizarro Pombo Pontes Portas Portela Porto Prado Prata
Prates Prazeres Prestes Proença Putin Quadros Quaresma Queirós Queiroz Quental Quércia Quintana Quintas Quintela Rabelo
Ramalho Ramires Ramos Rangel Raposo Rato Reagan Rebelo Rebouças Rego Rêgo Reis Resende Rezende Ribas Ribeiro Rios Rocha
Rodrigues Rodríguez Rolim Romão Romero Roosevelt Roque Rosa Rosado Rosário Rosas Roseta Rossi Rousseff Ruas Sá Sabino
Sacramento Salazar Saldanha Salema Sales Salgado Salgueiro Salles Sampaio Sanches Sánchez Santana Santiago Santos
Saraiva Saramago Sardinha Sarmento Sarney Schmidt Schumacher Seabra Seixas Sena Senna Sequeira Serpa Serra Serrano
Serrão Setúbal Severo Silva Silveira Silvestre Simas Simões Siqueira Smith Soares Sobral Sobrinho Sócrates Sodré Soeiro
Sousa Souto Souza Spínola Suassuna Suplicy Tavares Taveira Távora Taylor Teixeira Teles Telles Temer Tenório Terra
Thatcher Thompson Tinoco Toledo Tomás Torga Torres Toscano Tostes Trigo Trindade Trump Uchoa Valadão Valadares Vale
Valença Valente Valentim Valverde Varela Vargas Vasconcellos Vasconcelos Vasques Vaz Veiga Velho Veloso Venâncio Ventura
Veras Veríssimo Viana Vianna Vicente Vidal Vidigal Viegas Vieira Vilaça Vilar Vilela Vilhena Vinhas Vital Vitorino
Williams Xavier Ximenes Zagallo

# Particles and foreign function words, which a name keeps in lower case
al and bin del della den der des di du el et ibn in la las le les los of on the und van von y &
