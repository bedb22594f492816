<?xml version="1.0" encoding="UTF-8"?>
<!-- Dates, amounts and organisation names in Portuguese. It names no file, so it can be sent to /v1/mark as it is. -->
<GRAMMAR format="1">
  <LEXICON name="month">
    janeiro; fevereiro; março; abril; maio; junho; julho; agosto; setembro; outubro; novembro; dezembro
    jan.; fev.; mar.; abr.; mai.; jun.; jul.; ago.; set.; out.; nov.; dez.
  </LEXICON>

  <LEXICON name="sign">R$; US$; $; €; £; ¥; Cr$; CR$; EUR; USD; BRL</LEXICON>
  <LEXICON name="currency">
    euro; euros; real; reais; dólar; dólares; libra; libras; iene; ienes; franco; francos; marco; marcos; pesos; pesetas
    escudo; escudos; contos; cruzeiro; cruzeiros; kwanza; kwanzas; metical; meticais; cêntimo; cêntimos; centavo; centavos
  </LEXICON>
  <LEXICON name="money" union="sign currency"/>
  <LEXICON name="scale">mil; milhão; milhões; bilhão; bilhões; bilião; biliões; trilhão; trilhões; mi; bi</LEXICON>
  <!-- The numbers that "e" may continue: "vinte e um" is one number, and "dez e vinte" is two. -->
  <LEXICON name="round">
    vinte; trinta; quarenta; cinquenta; cinqüenta; sessenta; setenta; oitenta; noventa; cento; duzentos; trezentos
    quatrocentos; quinhentos; seiscentos; setecentos; oitocentos; novecentos
  </LEXICON>

  <!-- Entries with a capital match only with it, which tells "a Câmara" from "a câmara". -->
  <LEXICON name="public-body">
    Agência; Assembleia; Assembléia; Autoridade; Câmara; Comissão; Comité; Comitê; Congresso; Conselho; Departamento
    Ministério; Organização; Parlamento; Polícia; Prefeitura; Procuradoria; Secretaria; Senado; Supremo; Tribunal
  </LEXICON>
  <LEXICON name="institution">
    Academia; Associação; Banco; Bolsa; Caixa; Clube; Companhia; Confederação; Editora; Empresa; Escola; Faculdade
    Federação; Fundação; Fundo; Grupo; Hospital; Instituto; Museu; Ordem; Partido; Sindicato; Sociedade; União; Universidade
  </LEXICON>
  <LEXICON name="head" union="public-body institution"/>
  <LEXICON name="legal-form">S.A.; S/A; SA; Lda.; Lda; Ltda.; Ltda; SGPS; Inc.; Ltd.</LEXICON>
  <LEXICON name="known">
    Nações Unidas; Cruz Vermelha; Amnistia Internacional; Anistia Internacional; Médicos Sem Fronteiras; Receita Federal
    ONU; OTAN; NATO; OMS; FMI; OCDE; UNESCO; Unesco; CPLP; Mercosul; IBGE; BNDES; Petrobras; Embraer; TAP; EDP; RTP
  </LEXICON>

  <RULEGROUP priority="1">
    <!-- First, so that the date in "Fundação 25 de Abril" stays part of the name. -->
    <RULE id="headed-name">
      <ANNOTATION name="organisation">
        <MARK>
          <ELEMENT lexicon="head"/>
          <PLUS>
            <GROUP optional="yes">
              <OR>
                <ELEMENT w="de do da dos das"/>
                <GROUP><ELEMENT wre="\d\d?"/><ELEMENT w="de"/></GROUP>
              </OR>
            </GROUP>
            <ELEMENT wre="\p{Lu}.*" nlexicon="sign"/>
          </PLUS>
        </MARK>
      </ANNOTATION>
    </RULE>
    <RULE id="company">
      <ANNOTATION name="organisation">
        <MARK>
          <PLUS><ELEMENT pos="PROPN" nlexicon="legal-form"/><GROUP optional="yes"><ELEMENT w="&amp;"/></GROUP></PLUS>
          <GROUP optional="yes"><ELEMENT w=","/></GROUP>
          <MATCH lexicon="legal-form"/>
        </MARK>
      </ANNOTATION>
    </RULE>
    <RULE id="known-name">
      <ANNOTATION name="organisation"><MARK><MATCH lexicon="known"/></MARK></ANNOTATION>
    </RULE>
  </RULEGROUP>

  <RULEGROUP priority="2">
    <RULE id="day-and-month">
      <ANNOTATION name="date">
        <MARK>
          <ELEMENT wre="0?[1-9]|[12]\d|3[01]|1\.?[º°o]|[Pp]rimeiro"/>
          <ELEMENT w="de"/>
          <ELEMENT lexicon="month"/>
          <GROUP optional="yes"><ELEMENT w="de"/><ELEMENT wre="\d{4}|[5-9]\d"/></GROUP>
        </MARK>
      </ANNOTATION>
    </RULE>
    <RULE id="month-and-year">
      <ANNOTATION name="date">
        <MARK><ELEMENT lexicon="month"/><ELEMENT w="de"/><ELEMENT wre="\d{4}|[5-9]\d"/></MARK>
      </ANNOTATION>
    </RULE>
    <RULE id="figures">
      <ANNOTATION name="date">
        <MARK>
          <OR>
            <ELEMENT wre="(0?[1-9]|[12]\d|3[01])[/.-](0?[1-9]|1[0-2])[/.-](\d\d|\d{4})"/>
            <ELEMENT wre="\d{4}-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])"/>
          </OR>
        </MARK>
      </ANNOTATION>
    </RULE>

    <RULE id="sign-first">
      <ANNOTATION name="amount">
        <MARK><ELEMENT lexicon="sign"/><ELEMENT wre="\d[\d.,]*"/><STAR><ELEMENT lexicon="scale"/></STAR></MARK>
      </ANNOTATION>
    </RULE>
    <RULE id="number-first">
      <ANNOTATION name="amount">
        <MARK>
          <STAR>
            <OR>
              <GROUP><ELEMENT lexicon="round scale"/><ELEMENT w="e"/></GROUP>
              <ELEMENT pos="NUM" nwre="\d{4}"/>
              <ELEMENT w="um"/>
            </OR>
          </STAR>
          <OR>
            <ELEMENT pos="NUM"/>
            <ELEMENT w="um"/>
            <GROUP><ELEMENT lexicon="scale"/><GROUP optional="yes"><ELEMENT w="de"/></GROUP></GROUP>
          </OR>
          <ELEMENT lexicon="money"/>
        </MARK>
      </ANNOTATION>
    </RULE>
    <!-- A year alone is a date only after some words, and only if no amount has taken it. -->
    <RULE id="year">
      <ANNOTATION name="date">
        <LEFT><ELEMENT w="em desde até"/></LEFT>
        <MARK><ELEMENT wre="1\d{3}|20\d\d"/></MARK>
        <RIGHT><ELEMENT npos="NOUN Number=Plur"/></RIGHT>
      </ANNOTATION>
    </RULE>
  </RULEGROUP>

  <RULEGROUP priority="3">
    <RULE id="from-to">
      <ANNOTATION name="period">
        <MARK>
          <OR>
            <GROUP><ELEMENT w="de desde"/><MATCH mark="date"/><ELEMENT w="a até"/></GROUP>
            <GROUP><ELEMENT w="entre"/><MATCH mark="date"/><ELEMENT w="e"/></GROUP>
          </OR>
          <MATCH mark="date"/>
        </MARK>
      </ANNOTATION>
    </RULE>
  </RULEGROUP>
</GRAMMAR>
