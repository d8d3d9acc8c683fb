/** Exact numbers. A double can't tell 10^17 from 10^17 + 1, and an estate's values must come back as they went in. */

const DECIMAL = /^([+-]?)(\d*)\.?(\d*)(?:e([+-]?\d{1,3}))?$/i;

export class Fraction {
  /**
   * @param {bigint} numerator
   * @param {bigint} denominator not 0
   */
  constructor(numerator, denominator = 1n) {
    const divisor = gcd(numerator, denominator) * (denominator < 0n ? -1n : 1n);
    /** @readonly */
    this.numerator = numerator / divisor;
    /** @readonly */
    this.denominator = denominator / divisor;
  }

  /** @param {string | number} text a number from the gateway, such as `-2.5`, `1e3` or `1/3` */
  static parse(text) {
    if (typeof text === "number" && Number.isInteger(text)) return new Fraction(BigInt(text));
    const [above, below = "1"] = String(text).split("/");
    return parseDecimal(above).over(parseDecimal(below));
  }

  /** @param {Fraction[]} terms */
  static sum(terms) {
    return terms.reduce((sum, term) => sum.plus(term), new Fraction(0n));
  }

  /** @param {Fraction} other */
  plus(other) {
    return new Fraction(
      this.numerator * other.denominator + other.numerator * this.denominator,
      this.denominator * other.denominator,
    );
  }

  /** @param {Fraction} other */
  times(other) {
    return new Fraction(this.numerator * other.numerator, this.denominator * other.denominator);
  }

  /** @param {Fraction} other */
  over(other) {
    return new Fraction(this.numerator * other.denominator, this.denominator * other.numerator);
  }

  negated() {
    return new Fraction(-this.numerator, this.denominator);
  }

  /** @param {Fraction} other */
  equals(other) {
    return this.compareTo(other) === 0;
  }

  abs() {
    return new Fraction(abs(this.numerator), this.denominator);
  }

  /** @param {Fraction} other */
  compareTo(other) {
    return Math.sign(Number(this.numerator * other.denominator - other.numerator * this.denominator));
  }

  get sign() {
    return Math.sign(Number(this.numerator));
  }

  /** An approximation, for drawing only. Either part alone may be beyond a double. */
  toNumber() {
    return Number(`${(this.numerator * 10n ** 120n) / this.denominator}e-120`);
  }

  /**
   * Rounds half away from 0, and drops zeros at the end.
   *
   * @param {number} places
   */
  toDecimal(places) {
    const scaled = (2n * abs(this.numerator) * 10n ** BigInt(places) + this.denominator) / (2n * this.denominator);
    const digits = String(scaled).padStart(places + 1, "0");
    const point = digits.length - places;
    const decimals = digits.slice(point).replace(/0+$/, "");
    return (this.sign < 0 && scaled > 0n ? "-" : "") + digits.slice(0, point) + (decimals && `.${decimals}`);
  }

  /** Exact: a decimal if one of up to 12 places is, else a fraction. */
  toString() {
    return 10n ** 12n % this.denominator === 0n ? this.toDecimal(12) : `${this.numerator}/${this.denominator}`;
  }
}

/** @param {string} text */
function parseDecimal(text) {
  const [, sign, whole, decimals, exponent = "0"] = DECIMAL.exec(text.trim()) ?? [];
  if (!whole && !decimals) throw new RangeError(`“${text}” is not a number.`);
  const digits = BigInt(sign + whole + decimals);
  const shift = BigInt(exponent) - BigInt(decimals.length);
  return shift < 0n ? new Fraction(digits, 10n ** -shift) : new Fraction(digits * 10n ** shift);
}

/** @param {bigint} value */
function abs(value) {
  return value < 0n ? -value : value;
}

/**
 * @param {bigint} a
 * @param {bigint} b
 */
function gcd(a, b) {
  while (b !== 0n) [a, b] = [b, a % b];
  return abs(a);
}
