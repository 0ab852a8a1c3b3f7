// The meta-schemas are the JSON Schema specification's own, unchanged: see NOTICE.
import draft04 from './draft-04.json';
import draft06 from './draft-06.json';
import draft07 from './draft-07.json';
import draft2019 from './draft-2019-09.json';
import draft2020 from './draft-2020-12.json';

/** For each draft, its meta-schema and those of its vocabularies. */
export const META_SCHEMAS: readonly (readonly unknown[])[] = [draft04, draft06, draft07, draft2019, draft2020];
