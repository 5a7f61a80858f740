// The parts of the API's replies that the workbench reads, and the shape of a view.

type State = Record<string, string>;
type Child = Node | string | false | null | undefined;

interface ParameterInfo {
  name: string;
  type: string;
  description: string;
  required: boolean;
  defaultValue?: string;
  example?: string;
  choices?: string[];
}
interface Entry {
  id: string;
  description: string;
  parameters: ParameterInfo[];
}
interface GeneratorInfo extends Entry {
  status: string;
  spacing?: string;
}
interface DistributionInfo extends Entry {
  group: string;
  path: string;
  methods: { name: string }[];
}
interface LibraryInfo {
  id: string;
  checkedWith: string;
  functions: (Entry & { kind: string; agreement: string; path: string })[];
}

interface Catalogue {
  generators: GeneratorInfo[];
  distributions: DistributionInfo[];
  tests: Entry[];
  batteries: Entry[];
  libraries: LibraryInfo[];
}

interface Values<T = number> {
  generator: string;
  seed?: string;
  method?: string;
  values: T[];
  nextOffset?: string;
  acceptanceRate?: number;
  replay?: string;
  snippet?: string;
  warnings?: string[];
}
interface Curve {
  mean?: number;
  variance?: number;
  discrete: boolean;
  density?: number[];
  cdf?: number[];
  quantile?: number[];
}

interface Histogram {
  count: number;
  edges: number[];
  counts: number[];
  expected?: number[];
  below: number;
  above: number;
  expectedBelow?: number;
  expectedAbove?: number;
  warnings?: string[];
}

type Query = Record<string, string | number | undefined>;
/** How the service read what it was given. */
type Input = Record<string, unknown>;

interface TestResult {
  test: string;
  n: number;
  statistic: number;
  pValue: number;
  alpha: number;
  criticalValue: number;
  rejected: boolean;
  hypothesis: string;
  conclusion: string;
  distribution?: string;
  warnings: string[];
  details: Details;
  input: Input;
}
/** Each test gives some of these, and single figures of its own. */
interface Details {
  dPlus?: number;
  dMinus?: number;
  location?: number;
  ecdf?: [number, number][];
  steps?: { i: number; value: number; fraction: number; dPlus: number; dMinus: number }[];
  observed?: number[];
  expected?: number[] | number;
  contributions?: number[];
  edges?: number[];
  classEnds?: number[];
  classStarts?: number[];
  degreesOfFreedom?: number;
  correlations?: number[];
  standardError?: number;
}
interface BatteryLine {
  test: string;
  number?: number;
  statistic?: number;
  pValue?: number;
  adjustedPValue?: number;
  verdict?: string;
  note?: string;
}
interface Look {
  bytes: number;
  adjustedPValue: number;
}

interface CountChart {
  title: string;
  columnsAre: string;
  columns: string[];
  rows: string[];
  counts: number[][];
  expected: number;
}

/** One way to read an upload that would be accepted. */
interface Offer {
  query: string;
  description: string;
}

interface Readings {
  rows?: number;
  columns: { name: string; kind: string; missing: number; examples: string[]; groups?: string[] }[];
  n?: number;
  values?: number[];
  readings?: Offer[];
  conclusion?: string;
  warnings?: string[];
}

/** The user's data as a request. `reading` is the part of the query that says how to read the table. */
interface Source {
  query: Query;
  reading: Query;
  init: RequestInit;
}

interface Worded {
  conclusion: string;
  warnings: string[];
  input: Input;
}

interface Arrivals extends Worded {
  rates: number[];
  unit: string;
  distribution: string;
  poisson?: boolean;
}

interface MeanEstimate extends Worded {
  n: number;
  mean: number;
  low: number;
  high: number;
  halfWidth: number;
  alpha: number;
}

interface Entropy extends Worded {
  bitsPerValue: number;
  minEntropy: number;
  estimators: { estimator: string; original?: number; bitstring?: number }[];
  healthTests?: { repetitionCount: number; adaptiveProportion: number; window: number };
}

interface BatteryResult {
  alpha: number;
  complete?: boolean;
  findings?: string[];
  chart?: CountChart;
  looks?: Look[];
  rejected: boolean;
  conclusion: string;
  results: BatteryLine[];
  warnings: string[];
  input: Input;
}
interface Fits {
  n: number;
  conclusion: string;
  fits: { distribution: string; aic: number; pValue?: number; quantiles: number[]; density?: number[] }[];
  recommended?: string;
  independent?: boolean;
  histogram?: { edges: number[]; density: number[] };
  groups?: { group: string; n?: number; recommended?: string; conclusion: string }[];
  unfitted: { distribution: string; reason: string }[];
  observed: number[];
  warnings: string[];
  input: Input;
}
interface Job {
  id: string;
  state: string;
  battery?: string;
  completed: number;
  total: number;
  secondsLeft?: number;
  createdAt: string;
  finishedAt?: string;
  error?: string;
  result?: (BatteryResult | Integral) & { generator: string; seed: string };
}

interface Steps {
  steps: { i: number; sums: string[]; state: string[]; fractions: number[]; output: string; uniform: number }[];
}
interface Spectral {
  dimension: number;
  nuSquared: string;
  normal: string[];
  planes: number;
  planesCounted: boolean;
  distance: number;
  merit: number;
}
interface Analysis {
  generator: string;
  seed: string;
  kind: string;
  fullPeriod?: boolean;
  conditions?: { condition: string; holds: boolean; reason: string }[];
  maximumPeriod?: string;
  period?: string;
  tail?: string;
  spectral?: Spectral[];
  spectralOf?: string;
  notes: string[];
}

interface Stage {
  count: number;
  estimate: number;
  standardError: number;
  confidenceInterval: [number, number];
}
interface Integral extends Stage {
  confidence: number;
  warnings: string[];
  hits: number;
  evaluations: number;
  trace: Stage[];
  points: { coordinates: number[]; inside: boolean }[];
}

interface StreamInfo {
  name: string;
  generator: string;
  seed: string;
}
interface SubstreamInfo {
  name: string;
  index: string;
  replication: string;
  offset: string;
  entries: number;
}
interface LedgerRow {
  entry: number;
  time: string;
  kind: string;
  replication: string;
  offset: string;
  nextOffset: string;
  count?: number;
  distribution?: string;
  replay?: string;
}

/** What a view is given to produce its results. */
interface Run {
  state: State;
  catalogue: Catalogue;
  signal: AbortSignal;
  /** The value of the submit button that was pressed, if one was. */
  action: string;
  /** Replaces the results. */
  show(...cards: Child[]): void;
  /** Adds to the URL and the form, without running again. */
  remember(changes: State): void;
  /** Changes the settings as the user might, and runs again. */
  rerun(changes: State): void;
  /** Marks the field that a failure is about, and gives its card. */
  explain(failure: unknown): HTMLElement;
}

interface View {
  id: string;
  title: string;
  lead: string;
  defaults: State;
  presets: Record<string, State>;
  /** Runs only on a button, since a run changes what is stored. */
  manual?: boolean;
  /** Has nothing to show until it is given data, so a phone opens its settings. */
  takesData?: boolean;
  /** Keys of the state that have no field. */
  hidden?: string[];
  controls(state: State, catalogue: Catalogue): Child[];
  run(run: Run): Promise<void>;
}
