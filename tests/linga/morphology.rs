//! The Portuguese paradigms, derivations and clitics, through `linga generate` and `linga analyze`.

use crate::support::{assert_none, linga};

/// A line of either command's output.
pub struct Row {
    pub form: String,
    pub lemma: String,
    pub upos: String,
    pub feats: String,
    pub note: String,
}

/// Runs `command` on `words`. An unknown lemma gives no rows.
pub fn rows<'a>(command: &str, words: impl IntoIterator<Item = &'a str>) -> Vec<Row> {
    let mut words: Vec<_> = words.into_iter().collect();
    words.dedup();
    let row = |line: &str| {
        let cells: Vec<_> = line.split('\t').collect();
        let [form, lemma, upos, feats, note] = [0, 1, 3, 4, 5].map(|at| cells.get(at).unwrap_or(&"").to_string());
        Row { form, lemma, upos, feats, note }
    };
    let run = match command {
        "analyze" => linga(command, words.join("\n")),
        _ => linga(&format!("{command} {}", words.join(" ")), ""),
    };
    assert!(run.status < 2, "{}", run.err);
    run.out.lines().map(row).collect()
}

/// Checks lines of a lemma and its forms, one for each of `cells`. A form after `!` must not be among the lemma's.
#[track_caller]
fn check_forms(upos: &str, common: &str, cells: &[&str], table: &str) {
    let lines: Vec<Vec<_>> = table.split([';', '\n']).map(|line| line.split_whitespace().collect()).collect();
    let all = rows("generate", lines.iter().map(|line| line[0]));
    let mut faults = Vec::new();
    for line in &lines {
        let own: Vec<_> = all.iter().filter(|row| row.lemma == line[0] && row.upos == upos).collect();
        let (wrong, right): (Vec<&str>, Vec<&str>) = line[1..].iter().partition(|form| form.starts_with('!'));
        assert_eq!(right.len(), cells.len(), "{line:?}");
        for (form, cell) in right.iter().zip(cells) {
            let fits = |row: &&Row| common.split('|').chain(cell.split('|')).all(|pair| row.feats.contains(pair));
            if !own.iter().any(|row| row.form == *form && fits(row)) {
                faults.push(format!("{} lacks {form} as {common} {cell}", line[0]));
            }
        }
        let made = wrong.iter().filter(|form| own.iter().any(|row| row.form == form[1..]));
        faults.extend(made.map(|form| format!("{} makes {}", line[0], &form[1..])));
    }
    assert_none(faults);
}

const PERSONS: [&str; 5] = [
    "Number=Sing|Person=1",
    "Number=Sing|Person=2",
    "Number=Sing|Person=3",
    "Number=Plur|Person=1",
    "Number=Plur|Person=3",
];

#[test]
fn present_indicative() {
    let table = "falar falo falas fala falamos falam; comer como comes come comemos comem
        partir parto partes parte partimos partem; ser sou és é somos são; ir vou vais vai vamos vão
        estar estou estás está estamos estão; dar dou dás dá damos dão; ter tenho tens tem temos têm
        manter mantenho manténs mantém mantemos mantêm; vir venho vens vem vimos vêm
        intervir intervenho intervéns intervém intervimos intervêm; ver vejo vês vê vemos veem
        ler leio lês lê lemos lêem; pôr ponho pões põe pomos põem; repor reponho repões repõe repomos repõem
        redizer redigo redizes rediz redizemos redizem; caber caibo cabes cabe cabemos cabem
        passear passeio passeias passeia passeamos passeiam; odiar odeio odeias odeia odiamos odeiam
        copiar copio copias copia copiamos copiam !copeio; enviuvar enviúvo enviúvas enviúva enviuvamos enviúvam
        ajuizar ajuízo ajuízas ajuíza ajuizamos ajuízam; esmiuçar esmiúço esmiúças esmiúça esmiuçamos esmiúçam
        catequizar catequizo catequizas catequiza catequizamos catequizam !catequízo
        europeizar europeízo europeízas europeíza europeizamos europeízam; roer roo róis rói roemos roem
        sair saio sais sai saímos saem; incluir incluo incluis inclui incluímos incluem
        construir construo constróis constrói construímos constroem; conduzir conduzo conduzes conduz conduzimos conduzem
        preferir prefiro preferes prefere preferimos preferem; discernir discirno discernes discerne discernimos discernem
        agredir agrido agrides agride agredimos agridem; dormir durmo dormes dorme dormimos dormem
        subir subo sobes sobe subimos sobem; assumir assumo assumes assume assumimos assumem !assome
        fugir fujo foges foge fugimos fogem; frigir frijo freges frege frigimos fregem; rir rio ris ri rimos riem
        proibir proíbo proíbes proíbe proibimos proíbem; subjazer subjazo subjazes subjaz subjazemos subjazem";
    check_forms("VERB", "Mood=Ind|Tense=Pres", &PERSONS, table);
}

#[test]
fn principal_parts() {
    let cells = [
        "Tense=Past|Number=Sing|Person=1",
        "Tense=Past|Number=Sing|Person=3",
        "Mood=Ind|Tense=Imp|Number=Plur|Person=1",
        "Mood=Ind|Tense=Fut|Number=Sing|Person=3",
        "Mood=Sub|Tense=Pres|Number=Sing|Person=3",
        "Mood=Sub|Tense=Imp|Number=Plur|Person=1",
        "Mood=Sub|Tense=Fut|Number=Plur|Person=3",
    ];
    let table = "ficar fiquei ficou ficávamos ficará fique ficássemos ficarem
        começar comecei começou começávamos começará comece começássemos começarem
        erguer ergui ergueu erguíamos erguerá erga erguêssemos erguerem
        seguir segui seguiu seguíamos seguirá siga seguíssemos seguirem
        cair caí caiu caíamos cairá caia caíssemos caírem; ser fui foi éramos será seja fôssemos forem
        ir fui foi íamos irá vá fôssemos forem; estar estive esteve estávamos estará esteja estivéssemos estiverem
        dar dei deu dávamos dará dê déssemos derem; haver houve houve havíamos haverá haja houvéssemos houverem
        obter obtive obteve obtínhamos obterá obtenha obtivéssemos obtiverem
        bater bati bateu batíamos baterá bata batêssemos baterem !bateve
        satisfazer satisfiz satisfez satisfazíamos satisfará satisfaça satisfizéssemos satisfizerem
        dizer disse disse dizíamos dirá diga disséssemos disserem
        trazer trouxe trouxe trazíamos trará traga trouxéssemos trouxerem
        poder pude pôde podíamos poderá possa pudéssemos puderem
        querer quis quis queríamos quererá queira quiséssemos quiserem
        requerer requeri requereu requeríamos requererá requeira requerêssemos requererem !requis
        saber soube soube sabíamos saberá saiba soubéssemos souberem
        prever previ previu prevíamos preverá preveja prevíssemos previrem
        prover provi proveu províamos proverá proveja provêssemos proverem !proviu
        convir convim conveio convínhamos convirá convenha conviéssemos convierem
        pôr pus pôs púnhamos porá ponha puséssemos puserem; supor supus supôs supúnhamos suporá suponha supuséssemos supuserem
        pedir pedi pediu pedíamos pedirá peça pedíssemos pedirem; ouvir ouvi ouviu ouvíamos ouvirá oiça ouvíssemos ouvirem";
    check_forms("VERB", "VerbForm=Fin", &cells, table);
}

#[test]
fn irregular_and_double_participles() {
    let table = "reabrir reaberta !reabrida; descobrir descoberta; inscrever inscrita; desfazer desfeita; rever revista
        vir vinda; pôr posta; pagar paga; pagar pagada; entregar entregue; aceitar aceite; aceitar aceita; matar morta
        eleger eleita; prender presa; aprender aprendida !apresa; imprimir impressa; extinguir extinta; atrair atraída";
    check_forms("VERB", "VerbForm=Part", &["Gender=Fem|Number=Sing"], table);
}

#[test]
fn no_listed_verb_lacks_a_tense() {
    let listed = include_str!("../../lexicon/pt/verbs.lex").lines().filter(|line| !line.starts_with(['#', '[']));
    let verbs: Vec<_> = listed.flat_map(str::split_whitespace).filter(|verb| verb.ends_with('r')).collect();
    // The first conjugation is large and nearly all regular, so a sample of it will do.
    let sample =
        verbs.iter().enumerate().filter(|(at, verb)| at % 20 == 0 || !verb.ends_with("ar")).map(|found| *found.1);
    let all = rows("generate", sample);
    let tenses = ["Ger", "Inf", "Tense=Pres", "Tense=Imp", "Tense=Past", "Tense=Pqp", "Tense=Fut", "Cnd", "Part"];
    let lemmas: Vec<_> = all.chunk_by(|a, b| a.lemma == b.lemma).collect();
    assert!(lemmas.len() > 500);
    assert_none(lemmas.iter().filter(|forms| forms.iter().any(|row| row.upos == "VERB")).filter_map(|forms| {
        let missing = tenses.iter().find(|&tense| forms.iter().all(|row| !row.feats.contains(tense)))?;
        Some(format!("{} lacks {missing}", forms[0].lemma))
    }));
}

#[test]
fn plurals() {
    let table = "casa casas; mar mares; luz luzes; raiz raízes; homem homens; mês meses; gás gases; país países
        lápis lápis; revés reveses; nação nações; pão pães !pões; mão mãos !mões; órgão órgãos; alemão alemães
        animal animais; papel papéis; túnel túneis !túnéis; nível níveis; farol faróis; álcool álcoois; funil funis
        fóssil fósseis; cônsul cônsules; carácter caracteres; júnior juniores; sénior seniores; poder poderes !poders
        hacker hackers; hobby hobbies; segunda-feira segundas-feiras; primeiro-ministro primeiros-ministros
        diretor-geral diretores-gerais !diretors-gerais; direção-geral direções-gerais; couve-flor couves-flores
        palavra-chave palavras-chave; estado-membro estados-membros; fim-de-semana fins-de-semana
        pão-de-ló pães-de-ló; estrela-do-mar estrelas-do-mar; guarda-chuva guarda-chuvas; vice-presidente vice-presidentes";
    check_forms("NOUN", "", &["Number=Plur"], table);
}

#[test]
fn adjectives() {
    let table = "bonito bonita bonitos bonitas; feliz feliz felizes felizes; bom boa bons boas; mau má maus más
        português portuguesa portugueses portuguesas; cortês cortês corteses corteses; cru crua crus cruas
        espanhol espanhola espanhóis espanholas; europeu europeia europeus europeias; judeu judia judeus judias
        alemão alemã alemães alemãs; cristão cristã cristãos cristãs; afegão afegã afegãos afegãs !afegona
        brincalhão brincalhona brincalhões brincalhonas; sedutor sedutora sedutores sedutoras
        anterior anterior anteriores anteriores !anteriora; indolor indolor indolores indolores !indolora
        fácil fácil fáceis fáceis; gentil gentil gentis gentis; cruel cruel cruéis cruéis; comum comum comuns comuns";
    let cells = ["Gender=Fem|Number=Sing", "Gender=Masc|Number=Plur", "Gender=Fem|Number=Plur"];
    check_forms("ADJ", "", &cells, table);
}

#[test]
fn derivations_are_written_and_nothing_malformed_is() {
    let table = "bonito bonitíssimo bonitinhas bonitamente bonitissimamente; fraco fraquíssimo fraquinho !fracinho
        feliz felicíssimo felizmente; amável amabilíssimo amavelmente; rápido rapidamente !rápidamente
        cão cãozinho cãezinhos !cãozinhos !cãinho !cãomente; botão botõezinhos; mão mãozinhas; pé pezinho
        papel papelzinho papeizinhos !papelzinhos; herói heroizinho; café cafezinho; dia !diinha; bom !bonzinha !otiminho
        pobre pobrezinho !pobrinho; português portuguesmente; alemão !alemãinho !alemãíssimo";
    let mut faults = Vec::new();
    for line in table.split([';', '\n']) {
        let (lemma, forms) = line.trim().split_once(' ').unwrap();
        let made = rows("generate", [lemma]);
        let is_made = |form: &str| made.iter().any(|row| row.form == form.trim_start_matches('!'));
        faults.extend(forms.split(' ').filter(|f| is_made(f) == f.starts_with('!')).map(|f| format!("{lemma}: {f}")));
    }
    assert_none(faults);
}

#[test]
fn only_adjectives_make_adverbs() {
    let all = rows("analyze", ["bonitissimamente", "cãomente"]);
    let adverbs: Vec<_> = all.iter().filter(|row| row.upos == "ADV").map(|row| (&*row.form, &*row.note)).collect();
    assert_eq!(adverbs, [("bonitissimamente", "adverb from bonito > bonitíssimo")]);
}

#[test]
fn clitics_come_off_and_the_verb_is_restored() {
    // The token, the verb's lemma and one of its features, and the words.
    let table = "amamo-los amar Number=Plur amamo los; fê-lo fazer Tense=Past fê lo; fi-lo fazer Person=1 fi lo
        comprá-la comprar Inf comprá la; pô-lo pôr Inf pô lo; pu-lo pôr Tense=Past pu lo; qui-lo querer Past qui lo
        tem-lo ter Person=2 tem lo; condu-lo conduzir Pres condu lo; distraí-lo distrair Inf distraí lo
        amam-no amar Number=Plur amam no; põe-nos pôr Pres põe nos; vamo-nos ir Person=1 vamo nos
        deu-mo dar Past deu me o; deu-no-lo dar Past deu nos lo; dá-se-lhe dar Pres dá se lhe
        dar-lhe-ei dar Fut darei lhe; fá-lo-ei fazer Fut farei lo; di-lo-ia dizer Cnd diria lo
        pô-lo-ei pôr Fut porei lo; pôr-se-á pôr Fut porá se";
    let lines: Vec<Vec<_>> = table.split([';', '\n']).map(|line| line.split_whitespace().collect()).collect();
    let all = rows("analyze", lines.iter().map(|line| line[0]));
    assert_none(lines.iter().filter_map(|line| {
        let parts: Vec<_> =
            all.iter().filter(|row| row.note.split(',').next() == Some(&format!("part of {}", line[0]))).collect();
        let mut forms: Vec<_> = parts.iter().map(|row| &*row.form).collect();
        forms.dedup();
        let restored = parts.iter().any(|row| row.lemma == line[1] && row.feats.contains(line[2]));
        let only_pronouns = parts.iter().all(|row| row.form == line[3] || row.upos == "PRON");
        (forms != line[3..] || !restored || !only_pronouns).then(|| format!("{line:?} gave {forms:?}"))
    }));
}

#[test]
fn rare_readings_and_other_spellings_are_read() {
    let table = "nada nadar; cedo ceder; rio rir; acção acção; ação ação; idéia idéia; económicas económico
        econômicas econômico; falámos falar; vôo voar; coracoes coração; MACAS maçã; pãezinhos pãozinho
        desconfigurávamos desconfigurar; zorblificaram zorblificar";
    let pairs: Vec<_> = table.split([';', '\n']).map(|line| line.trim().split_once(' ').unwrap()).collect();
    let all = rows("analyze", pairs.iter().map(|pair| pair.0));
    let unread = pairs.iter().filter(|(form, lemma)| !all.iter().any(|row| row.form == *form && row.lemma == *lemma));
    assert_none(unread.map(|pair| format!("{pair:?}")));
}
