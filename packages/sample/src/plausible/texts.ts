import type { Size } from '../limits.js';
import { capitalized, word, type Faker } from './faked.js';
import { entryFor } from './names.js';

export type Text = (faker: Faker) => string;

/** Faker's own cities, postcodes and countries do not go together. */
const PLACES = [
  ['Portland', 'Oregon', '97205', 'United States', 'US'],
  ['Austin', 'Texas', '78701', 'United States', 'US'],
  ['Chicago', 'Illinois', '60607', 'United States', 'US'],
  ['Denver', 'Colorado', '80202', 'United States', 'US'],
  ['Toronto', 'Ontario', 'M5V 2T6', 'Canada', 'CA'],
  ['Leeds', 'West Yorkshire', 'LS1 4AP', 'United Kingdom', 'GB'],
  ['Melbourne', 'Victoria', '3000', 'Australia', 'AU'],
  ['Wellington', 'Wellington', '6011', 'New Zealand', 'NZ'],
] as const;

const place =
  (column: 0 | 1 | 2 | 3 | 4): Text =>
  (faker) =>
    faker.helpers.arrayElement(PLACES)[column];
const oneOf =
  (choices: string): Text =>
  (faker) =>
    faker.helpers.arrayElement(choices.split('|'));
const person = (faker: Faker): [string, string] => [faker.person.firstName(), faker.person.lastName()];
const fullName: Text = (faker) => person(faker).join(' ');
const login = (faker: Faker, joint: string): string =>
  person(faker)
    .map((name) => name.toLowerCase().replace(/\W/g, ''))
    .join(joint);
const company: Text = (faker) => faker.company.name();
const product: Text = (faker) => faker.commerce.productName();
const slug: Text = (faker) => `${word(faker)}-${word(faker)}`;
const phrase: Text = (faker) => faker.company.catchPhrase();
const sentence: Text = (faker) => `${capitalized(faker.company.buzzPhrase())}.`;
const token: Text = (faker) => faker.string.hexadecimal({ length: 32, casing: 'lower', prefix: '' });
const link =
  (folder: string, ending = ''): Text =>
  (faker) =>
    `https://example.com/${folder}${word(faker)}${ending}`;

/** These start from the seed of their object, so that its name and email are one person's. */
const OF_SUBJECT: Readonly<Record<string, readonly Text[]>> = {
  'first name|given name|forename': [(faker) => person(faker)[0]],
  'last name|family name|surname': [(faker) => person(faker)[1]],
  'full name|display name': [fullName],
  'user name|user|login|handle|nickname': [(faker) => login(faker, '_'), (faker) => login(faker, '').slice(0, 12)],
  'email|email address|mail': [(faker) => `${login(faker, '.')}@example.com`],
  'city|town|location|city name': [place(0)],
  'state|province|county': [place(1)],
  'zip|zip code|postcode|postal code': [place(2), (faker) => faker.string.numeric(5)],
  'country|country name': [place(3), place(4)],
  'country code': [place(4)],
};

/** Addresses, hosts and phone numbers are those reserved for examples, so nothing sent to one reaches anybody. */
const TEXTS: Readonly<Record<string, readonly Text[]>> = {
  'author|owner|assignee|customer|contact|recipient|sender|by': [fullName],
  'company|organization|organisation|org|employer|vendor|brand|publisher': [company],
  'product|item': [product],
  'city|town': [(faker) => faker.helpers.arrayElement(faker.definitions.location.city_name)],
  country: [(faker) => faker.location.country(), (faker) => faker.location.countryCode()],
  'job|job title|occupation|position': [(faker) => faker.person.jobTitle()],
  'street|address|street address|line': [(faker) => faker.location.streetAddress()],
  'phone|phone number|mobile|tel|telephone|fax': [(faker) => `+120255501${faker.string.numeric(2)}`],
  'title|subject|headline|heading|caption': [phrase],
  'description|summary|message|comment|note|notes|text|body|content|reason|details': [sentence],
  'bio|about': [(faker) => `${faker.person.jobTitle()} at ${company(faker)}`],
  'category|department|team': [(faker) => faker.commerce.department()],
  'tag|label|keyword|type|kind|group|key|query|q|search': [word],
  'slug|namespace|project|service|bucket|queue|database|repo|repository|package|app': [slug],
  'url|uri|link|href|website|homepage|endpoint|origin': [link('')],
  'avatar|avatar url|image url|photo|picture|logo|icon|thumbnail': [link('images/', '.png')],
  'database url|db url': [(faker) => `postgres://localhost:5432/${word(faker)}`],
  'redis url': [oneOf('redis://localhost:6379')],
  'host|host name|domain|server': [oneOf('api.example.com|db.example.com|app.example.org|www.example.net')],
  'ip|ip address': [(faker) => `192.0.2.${faker.number.int({ min: 1, max: 254 })}`],
  'path|dir|directory|folder': [(faker) => `/data/${word(faker)}`],
  'file|file name': [(faker) => `${word(faker)}.txt`],
  'id|uuid|guid': [(faker) => faker.string.uuid()],
  'sku|code|reference|coupon|number': [(faker) => faker.helpers.replaceSymbols('???-####')],
  'password|passphrase': [(faker) => `${capitalized(slug(faker))}-${faker.string.numeric(4)}!`],
  'token|secret|api key|secret key|access key|hash': [token],
  version: [(faker) => faker.system.semver()],
  'color|colour': [(faker) => faker.color.human()],
  'currency|currency code': [oneOf('USD|EUR|GBP|JPY|CAD')],
  'language|lang|locale|language code': [oneOf('en|de|es|fr|ja'), oneOf('en-US|en-GB|de-DE|pt-BR')],
  'time zone|tz': [oneOf('UTC|Europe/London|America/New_York|Asia/Tokyo')],
  'env|environment|stage': [oneOf('development|staging|production')],
  region: [oneOf('us-east-1|eu-west-1|ap-south-1')],
  status: [oneOf('active|pending|archived')],
  role: [oneOf('admin|editor|viewer')],
  'log level': [oneOf('debug|info|warn|error')],
  'content type|mime type|media type': [oneOf('application/json|text/plain|image/png')],
  branch: [oneOf('main|develop')],
  command: [oneOf('npm test|npm run build|make install')],
};

/** What a `name` is the name of, by the key before it, or else by the keys beside it. */
const NAMED: readonly (readonly [owner: RegExp, beside: RegExp, text: Text])[] = [
  [/\b(?:user|person|author|owner|customer|contact|member|employee)$/, /\b(?:email|age|phone|birthday)\b/, fullName],
  [/\b(?:company|organi[sz]ation|org|vendor|brand)$/, /\b(?:industry|employees|vat)\b/, company],
  [/\b(?:product|item|line)$/, /\b(?:price|sku|quantity)\b/, product],
  [/\b(?:service|app|project|package)$/, /\b(?:description|version|port|host|image|replicas|path|url)\b/, slug],
];

function nameOf(owner: string, beside: string): Text {
  const found = NAMED.find(([pattern]) => pattern.test(owner)) ?? NAMED.find(([, pattern]) => pattern.test(beside));
  return found?.[2] ?? (owner ? slug : fullName);
}

/**
 * The texts for a key: those that are about its object, and those that stand alone. `owner` and `beside` are the words
 * of the keys around it.
 */
export function namedTexts(name: string, owner: string, beside: string): Record<'own' | 'any', readonly Text[]> {
  const own = entryFor(OF_SUBJECT, name);
  const any = entryFor({ ...TEXTS, ...OF_SUBJECT }, name);
  if (any) return { own: own ?? [], any };
  if (name === 'name') return { own: [nameOf(owner, beside)], any: [nameOf(owner, beside)] };
  return { own: [], any: name.endsWith(' name') ? [nameOf(name.slice(0, -5), '')] : [] };
}

/** Words in the spellings that patterns mostly ask for. */
export const PLAIN_TEXTS: readonly Text[] = [
  (faker) => `${faker.color.human()} ${word(faker)}`,
  word,
  slug,
  (faker) => capitalized(word(faker)),
  (faker) => word(faker).toUpperCase(),
];

/** A text within bounds: with more of its sort if it is too short, and with fewer words if it is too long. */
export function sized(make: Text, { min, max }: Size): Text {
  return (faker) => {
    let text = make(faker);
    const joint = text.includes(' ') ? ' ' : '';
    if (!joint && ![word, slug, token].includes(make)) return text;
    while (text.length < min) text += joint + make(faker);
    const end = text.lastIndexOf(' ', max);
    return text.length <= max ? text : text.slice(0, end >= Math.max(min, 1) ? end : min ? max : undefined);
  };
}
