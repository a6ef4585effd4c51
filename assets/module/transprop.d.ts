/** Transprop's calculator. Everything is SI, and every call is synchronous once `init` has resolved. */

export type ScalarProperty =
  | "viscosity"
  | "thermalConductivity"
  | "kinematicViscosity"
  | "density"
  | "heatCapacity"
  | "thermalDiffusivity"
  | "prandtl"
  | "soundSpeed"
  | "selfDiffusion"
  | "residualEntropy"
  | "freezingPoint"
  | "thermalDiffusionFactor";
/** These have an entry for each component. */
export type VectorProperty = "mixtureDiffusion" | "schmidt" | "lewis" | "thermalDiffusion" | "thermalDiffusionRatio";
/** These have a row for each component. */
export type MatrixProperty = "binaryDiffusion" | "multicomponentDiffusion" | "maxwellStefanDiffusion" | "fickDiffusion";
export type Property = ScalarProperty | VectorProperty | MatrixProperty;

/** What you know of a molecule that is not in the catalogue. Each value narrows its estimates. */
export interface KnownValues {
  /** K, at 1 atm. */
  boilingPoint?: number;
  /** K. */
  meltingPoint?: number;
  /** Of the liquid: kg/m³ at a temperature in K. */
  density?: { value: number; temperature: number };
  /** Of the liquid: Pa·s at a temperature in K. */
  viscosity?: { value: number; temperature: number };
}

export interface Request {
  /** 1 to 30 fluids, by name, synonym, formula, refrigerant number, CAS number or `smiles:…`. Fractions are normalised. */
  components: { fluid: string; fraction: number; known?: KnownValues }[];
  basis?: "mole" | "mass" | "volume" | "molality" | "molarity" | "g/L" | "brix";
  /** K. */
  temperature?: number;
  /** Pa. */
  pressure?: number;
  /** kg/m³, with the temperature and in place of the pressure. */
  density?: number;
  /** The bubble or dew point, with only one of temperature and pressure. */
  saturated?: "liquid" | "vapor";
  /** 0 to 1: water is added to the gas that `components` describes. */
  relativeHumidity?: number;
  /** A method's id, in place of the automatic choice. */
  methods?: Partial<Record<Property, string>>;
  /** Entries of a custom-fluid file (fits, oils from data sheets, or molecules), usable by name. */
  customFluids?: object[];
}

export interface Estimate<Value> {
  value: Value;
  /** The relative half-width expected to hold 95 % of measurements. */
  uncertainty: number;
  /** What the uncertainty rests on: calibration on `points` measurements, the word of `source`, or our judgement. */
  evidence: {
    kind: "measured" | "published" | "judged";
    /** The count of a whole class of fluids. */
    points: number;
    source: string;
    /** Transprop's measurements of this very fluid or pair, in K. A published correlation may rest on others. */
    own: { points: number; temperatureRange: [number, number] } | null;
  };
  method: string;
  warnings: string[];
  /** A stable code for each of `warnings`. */
  codes: string[];
  extrapolated: boolean;
}

export interface Missing {
  value: null;
  reason: string;
  code: string;
}

export interface Result {
  phase: "gas" | "liquid" | "supercritical" | "two-phase" | "solid";
  temperature: number;
  pressure: number;
  components: string[];
  moleFractions: number[];
  warnings: string[];
  codes: string[];
  properties: Record<ScalarProperty, Estimate<number> | Missing> &
    Record<VectorProperty, Estimate<number[]> | Missing> &
    Record<MatrixProperty, Estimate<number[][]> | Missing>;
  /** For two phases: the share of the moles that is vapour, and a whole result for each. */
  vaporFraction?: number;
  phases?: { liquid: Result; vapor: Result };
  /** Where the liquid splits: a whole result for each layer, the lighter first, with its share of this result's moles. */
  layers?: (Result & { fraction: number })[];
  /** Where the layers are only predicted: the whole as one liquid. */
  asOneLiquid?: Result;
}

export interface Sweep<Wanted extends Property> {
  variable: "temperature" | "pressure" | { fraction: number };
  from: number;
  to: number;
  points: number;
  properties: Wanted[];
}

export interface Fluid {
  name: string;
  cas: string;
  formula: string;
  synonyms: string[];
  /** A constant that the fluid lacks is null, as the critical point is for a salt or an ionic liquid. */
  molarMass: number | null;
  criticalTemperature: number | null;
  criticalPressure: number | null;
  meltingPoint: number | null;
  source: string;
  /** Its family, such as "gas", "refrigerant", "solvent" or "salt". */
  kind: string;
  /** What it has in some state: alone, or for a solute in water. */
  properties: ScalarProperty[];
  /** The temperatures that its data cover, in K. One property may cover less. */
  temperatureRange: [number, number];
}

export interface Reading {
  /** Empty while there are questions. */
  points: {
    temperature: number | null;
    pressure: number | null;
    viscosity: number | null;
    kinematicViscosity?: number;
    fraction?: number;
    phase?: "liquid" | "vapor";
  }[];
  questions: { key: string; text: string; options: string[] }[];
  skipped: { line: number; reason: string; code: string }[];
  warnings: string[];
  codes: string[];
}

/** What the calls throw for bad input. */
export interface InputError extends Error {
  code: string;
  field: string;
}

/** Loads the WebAssembly, from beside this module unless it is given. */
export default function init(wasm?: URL | string | Response | BufferSource | WebAssembly.Module): Promise<void>;
/** Every property of one state. */
export function calculate(request: Request): Result;
/** Values alone, with NaN where there is none. */
export function sweep<Wanted extends Property>(
  request: Request,
  sweep: Sweep<Wanted>,
): Record<"x" | Wanted, Float64Array> & { warnings?: string[]; codes?: string[] };
export function fluids(): Fluid[];
/** Reads viscosity measurements. `answers` holds an option under each question's key. */
export function readTable(bytes: Uint8Array, answers?: Record<string, string | number>): Reading;
