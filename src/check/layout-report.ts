import { listed } from '../config/wording.js';
import { InputError } from '../inputs/input-error.js';
import { quoted } from '../inputs/wording.js';
import { layoutsOf, validatorsOf } from '../network/layouts.js';
import { type Chances, probabilitiesOf } from '../network/probabilities.js';
import { Questions } from '../network/questions.js';
import type { LayoutComparison, LayoutReport } from '../result.js';
import { reportFigures } from './network-report.js';

/** Compares the present layout with the others that the same validators could share. */
export function compareLayouts(present: Questions, chances: Chances, choice?: string): LayoutComparison {
  const { network, deadline } = present;
  const validators = validatorsOf(network).map(({ id }) => id);
  const measure = (
    questions: Questions,
  ): Omit<LayoutReport, 'name' | 'description' | 'starts' | 'refusals' | 'toml'> => {
    const nodes = validators.map((id) => questions.network.fbas.numbers.get(id)!);
    const found = probabilitiesOf(questions, chances, nodes);
    const [probability = null] = typeof found === 'string' ? [] : found.sort((a, b) => a.intact - b.intact);
    return { intersection: questions.intersection().status, ...reportFigures(questions, 'organizations'), probability };
  };

  const starts = network.members.map(({ config }) => config.starts);
  const problems = network.members.flatMap(({ config }) => config.problems.filter(({ refuses }) => refuses));
  const current: LayoutReport = {
    name: 'present',
    description: 'as it is now',
    starts: starts.includes(false) ? false : starts.length === 0 || starts.includes(null) ? null : true,
    refusals: [...new Set(problems.map(({ message }) => message))],
    toml: null,
    ...measure(present),
  };
  const others = layoutsOf(network).map(({ network: laidOut, ...layout }): LayoutReport => {
    return { ...layout, starts: layout.refusals.length === 0, ...measure(new Questions(laidOut, deadline)) };
  });

  const chosen = choice === undefined ? best(others) : others.find(({ name }) => name === choice);
  if (choice !== undefined && !chosen) {
    throw new InputError(
      `there is no layout ${quoted(choice)}; the layouts are ${listed(
        others.map(({ name }) => name),
        30,
      )}`,
    );
  }
  return { network: network.name, validators, layouts: [current, ...others], chosen: chosen?.name ?? null };
}

/** Of those that start, the one whose weakest validator is most likely intact; then the most resilient. */
function best(layouts: LayoutReport[]): LayoutReport | undefined {
  const scores = ({ probability, resilience }: LayoutReport): number[] => [
    probability?.intact ?? -1,
    resilience.organizations ?? -1,
    resilience.nodes ?? -1,
  ];
  const better = (a: LayoutReport, b: LayoutReport): number =>
    scores(b)
      .map((score, i) => score - scores(a)[i])
      .find(Boolean) ?? 0;
  return layouts.filter(({ starts, probability }) => starts && probability).sort(better)[0];
}
