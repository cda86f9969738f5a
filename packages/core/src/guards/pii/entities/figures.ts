import type { Context } from '../context/context.js';

/** The name of a measurement, then perhaps a few words or the first figures of its row. */
const AFTER_MEASURE =
  /(?<=\b(?:(?:width|height|size|length|depth|dim|dimension|shape|layer|unit|channel|neuron|filter|feature|weight|score|count|total|sum|value|price|cost|amount|figure|result|reading|sample|measurement|time|timing|duration|step|epoch|iteration|offset|port|point|vote|row|column|byte|pixel|token|coordinate|output|input|rate|level|bucket|limit|threshold|view|visit)s?|latenc(?:y|ies)|quantit(?:y|ies)|frequenc(?:y|ies)|indices|data|array|vector|matrix|sequence|series|stats|median|mean|min|max|revenue|population|memory|throughput|usage)(?: (?:are|were|of|is|was|in \w{1,12}|per \w{1,12}|by \w{1,12}|\(\w{1,12}\)))?[ :=[(]{1,6})/iy;

/** Any other plural that ends a label of several words, as in "Daily signups: ". */
const AFTER_PLURAL =
  /(?<=\b(?!(?:[Ff]or|to|and|or|[Oo]ur|[Mm]y) )\w{2,20} (?!details|numbers)[a-z]{2,20}[a-hj-rtv-z]s: )/y;

/** Groups without a leading zero. */
const FIGURES = /^[1-9]\d*(?: [1-9]\d*)+$/;

/** Whether every figure is a multiple of 16 or of 50. */
export function areRoundFigures(value: string): boolean {
  let figure = 0;
  for (let at = 0; at <= value.length; at++) {
    const unit = at < value.length ? value.charCodeAt(at) : 0x20;
    if (unit !== 0x20) figure = figure * 10 + unit - 0x30;
    else if (figure % 16 === 0 || figure % 50 === 0) figure = 0;
    else return false;
  }
  return FIGURES.test(value);
}

/** Whether digits in spaced groups are several figures side by side, as in `384 768 3072`. */
export function isRowOfFigures(value: string, context: Context): boolean {
  return (
    areRoundFigures(value) ||
    (FIGURES.test(value) && (context.follows(AFTER_MEASURE) || context.follows(AFTER_PLURAL)))
  );
}
