import { Document, isMap, isScalar, visit } from 'yaml';
import type { ScenarioDocument } from './scenario-schema.ts';

/** Past this, YAML takes seconds to read. JSON is YAML too, and is read a hundred times as fast. */
const MOST_YAML_STEPS = 5000;

function asJson(document: ScenarioDocument): string {
  const entries = Object.entries(document).map(([key, value]) => {
    const rows = Array.isArray(value) && `[\n${value.map((item) => `    ${JSON.stringify(item)}`).join(',\n')}\n  ]`;
    return `  ${JSON.stringify(key)}: ${rows || JSON.stringify(value)}`;
  });
  return `{\n${entries.join(',\n')}\n}\n`;
}

function asYaml(document: ScenarioDocument): string {
  const yaml = new Document(document, { aliasDuplicateObjects: false, compat: 'yaml-1.1' });
  visit(yaml, {
    Seq(_, { items }) {
      for (const item of items) if (isMap(item)) item.flow = item.items.every(({ value }) => isScalar(value));
    },
  });
  return yaml.toString({ lineWidth: 0 });
}

/** A scenario's text, one step to a line, in the format that the file's name asks for. */
export function scenarioText(document: ScenarioDocument, fileName: string): string {
  const large = (document.script?.length ?? 0) > MOST_YAML_STEPS;
  return large || /\.json$/i.test(fileName) ? asJson(document) : asYaml(document);
}
