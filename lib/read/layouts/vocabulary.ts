// The one table of the words in headers and labels. Every rule that reads such a word asks here.
import { plainName } from "../table.ts";

/**
 * Each meaning's words, by language: English, German, French, Spanish, Portuguese, Italian, Dutch,
 * and for the main ones Russian, Chinese and Japanese. A star lets a word run on, as in a compound.
 * An underscore joins a phrase. Case and accents do not matter.
 */
const VOCABULARY = {
  cases: `case cases confirm* confirmed positive positives pos notifi* infections
    | fall *fälle faelle fallzahl fallzahlen bestätigt bestätigte *infektion* infektionen
    neuinfektionen | cas confirmés positifs | casos confirmados positivos contagios | casi
    confermati positivi contagi | gevallen besmettingen | случаи случаев заражений
    | *确诊* 病例 *陽性者* 感染者`,
  /** Cases so far, new cases, or those who are ill now. */
  infected: `*infect* infected infectious infective infectives | infiziert infizierte | infectés
    | infectados contagiados | infetti contagiati | besmet`,
  active: `active current currently prevalence | aktiv aktive aktuell aktuelle | actifs | activos
    | ativos | attivi attualmente | actief actieve | активные | 现有 现存`,
  deaths: `death deaths dead died deceased expired fatal fatality fatalities | tod tote todesfall
    todesfall* todesfälle todesfaelle verstorben verstorbene gestorben gestorbene sterbefälle
    | décès décédés morts | muertes muertos fallecidos fallecimientos defunciones decesos | óbitos
    mortes mortos | deceduti decessi morti | overleden overledenen sterfgevallen doden | смерти
    смертей умерло умерших | *死亡* 死亡者 死者`,
  recovered: `recover* recovered recovery recoveries cured heal healed discharged released | genesen
    genesene geheilt geheilte | guéris guérisons rétablis | recuperados recuperaciones curados altas
    | guariti dimessi | genezen hersteld herstelden | выздоровело выздоровевших выздоровлений
    | *治愈* 回復者 退院者`,
  /** The recovered and the dead together. */
  removed: "removed removals resolved closed | removidos | rimossi",
  susceptible: "susceptible susceptibles | anfällige | suscetíveis | suscettibili | vatbaar",
  /** What is fitted in place of cases. */
  illness: "ili* ari sari inc inf detections admission admissions count | anzahl",
  /** Counts of people that are seldom the cases. */
  care: `icu dose doses vacc* negative | impfungen geimpfte | réanimation | uci vacunados
    | vacinados | intensiva`,
  hospital: `hosp* admi* visits | krankenhaus* | ingresos | internados internações | ricoverati
    ricoveri | ziekenhuis*`,
  tests: `test tests tested testing spec specimen specimens sample samples | testungen getestet
    | dépistages | pruebas muestras | testes | tamponi testati | testen`,
  /** What cases are a part of. */
  denominator: `provider providers patients pop population denom* reporting sites practices labs
    facilities hospitals beds total_visits | bevölkerung bevoelkerung einwohner | habitants
    | población habitantes | população | popolazione assistiti abitanti | bevolking inwoners`,
  bound: "lower upper low up ci min max",
  group: "age aged male female",
  status: "probable suspected onset | sospechosos | suspeitos | sospetti",

  new: `new* *new newly daily *daily* weekly *weekly* *monthly* inc incident increase | neu neue
    neuinfektionen täglich | nouveaux quotidien | nuevos nuevas diarios diarias | novos novas
    | nuovi giornalieri | nieuw nieuwe | новые новых | *新增* *新規*`,
  running: `cum* kum* *cumul* *kumul* cumulative cumulated accumulated running_total to_date todate
    ytd so_far | kumuliert kumulativ | cumulé cumulés | acum acumulado acumulados acumuladas
    | cumulativi | cumulatief | *累计* *累計* 累積`,
  /** Over time, or over groups. */
  total:
    "*total* totals | *gesamt* insgesamt | totaux | totales | totais | totale totali | totaal | всего",
  number: `number num count counts value | anzahl zahl wert | nombre nb | número cantidad valor
    | quantidade | valore | aantal`,
  /** Words that add nothing to what a header counts. */
  filler:
    `of no n people persons patients individuals reported covid covid19 migrated | der personen
    | de | personas | pessoas | di persone | 数 人数`,

  rate: "rate rates | taux | tasa | taxa | tasso",
  percent: "*percent* per_cent pct perc | *prozent* | *pourcent* | *porcent* | procent",
  proportion: "*proportion* *positivity* positive_rate prop share fraction frac | *anteil*",
  /** New cases as often as a rate. */
  incidence: "*incidence* | *inzidenz* | *incidencia* | *incidenza* | incidentie",
  modelled: "*model* *expect* *fitted* *estimat* *predict* *simul*",
  average: `*average* *mean* *smooth* avg av ave ma sma dma da | *mittel* | *moyenne* | *promedio*
    media | gemiddelde`,
  sum: "sum total | summe",
  moving: "*rolling* roll *moving* *smoothed* *trailing* | *gleitend* | *glissant* mobile | móvil",
};
export type Meaning = keyof typeof VOCABULARY;

/**
 * Lower-case words without accents, with a space between them.
 *
 * @example headerWords("newCases7Day") // "new cases 7 day"
 */
export function headerWords(text: string): string {
  return text.normalize("NFKD").replace(/\p{M}/gu, "")
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
    .replace(/\d+/g, " $& ").replaceAll("%", " percent ")
    .toLowerCase().replace(/[^\p{L}\p{N}]+/gu, " ").trim();
}

function entriesOf(meanings: Meaning[]): string[] {
  return meanings.flatMap((meaning) => VOCABULARY[meaning].split(/[\s|]+/));
}

/** A test of whether a text has a word of one of the meanings. */
export function speaksOf(...meanings: Meaning[]): (text: string) => boolean {
  const choices = entriesOf(meanings).map((entry) => {
    const before = entry.startsWith("*") ? "" : " ";
    const after = entry.endsWith("*") ? "" : " ";
    return before + headerWords(entry) + after;
  });
  const pattern = new RegExp(choices.join("|"));
  return (text) => pattern.test(` ${headerWords(text)} `);
}

/** The words of the meanings as a pattern over plain names, the longest first. */
function anyOf(meanings: Meaning[]): string {
  const names = entriesOf(meanings).map(plainName);
  return `(?:${names.sort((a, b) => b.length - a.length).join("|")})`;
}

const QUALIFIERS: Meaning[] = ["new", "running", "total", "number", "filler"];

/**
 * A test of whether a header names `meaning` and nothing narrower: "Total recovered cases", but not
 * "Recovered in hospital". Its words may be run together.
 */
export function namesOnly(meaning: Meaning, ...beside: Meaning[]): (header: string) => boolean {
  const others = `${anyOf([meaning, ...beside, ...QUALIFIERS])}{0,4}`;
  const pattern = new RegExp(`^${others}${anyOf([meaning])}${others}$`);
  return (header) => !header.includes("%") && pattern.test(plainName(header));
}

const KIND_WORD = new RegExp(anyOf(["new", "running", "total"]), "g");

/** What is left of a header without its words for new or cumulative. */
export function stemOf(header: string): string {
  return plainName(header).replace(KIND_WORD, "");
}
