// Plain text as LaTeX that pdflatex sets without any package.

/** Characters that mean something to LaTeX, or that its usual font prints as others. */
const TEXT: Record<string, string> = {
  "\\": "\\textbackslash{}",
  "~": "\\textasciitilde{}",
  "^": "\\textasciicircum{}",
  "<": "\\textless{}",
  ">": "\\textgreater{}",
  "|": "\\textbar{}",
  "[": "{[}",
  "*": "{*}",
  "\n": " ",
  "\u2009": "\\,",
  "\u202f": "\\,",
  ...Object.fromEntries(Array.from("&%$#_{}", (special) => [special, `\\${special}`])),
};

// deno-fmt-ignore
const MATHEMATICS: Record<string, string> = {
  α: "\\alpha", β: "\\beta", γ: "\\gamma", δ: "\\delta", ε: "\\varepsilon", ζ: "\\zeta", η: "\\eta",
  θ: "\\theta", ι: "\\iota", κ: "\\kappa", λ: "\\lambda", μ: "\\mu", ν: "\\nu", ξ: "\\xi", π: "\\pi",
  ρ: "\\rho", σ: "\\sigma", τ: "\\tau", υ: "\\upsilon", φ: "\\phi", χ: "\\chi", ψ: "\\psi",
  ω: "\\omega", Γ: "\\Gamma", Δ: "\\Delta", Θ: "\\Theta", Λ: "\\Lambda", Ξ: "\\Xi", Π: "\\Pi",
  Σ: "\\Sigma", Φ: "\\Phi", Ψ: "\\Psi", Ω: "\\Omega",
  "±": "\\pm", "✓": "\\surd", "√": "\\surd", "✗": "\\times", "×": "\\times", "≈": "\\approx",
  "≠": "\\neq", "≤": "\\leq", "≥": "\\geq", "−": "-", "∞": "\\infty", "→": "\\rightarrow",
  "←": "\\leftarrow", "′": "'", "∈": "\\in", "∑": "\\sum", "ℓ": "\\ell",
};

const SUBSCRIPTS = /[₀-₎ₐ-ₓₕ-ₜᵢ-ᵥⱼ]+/u;
const SUPERSCRIPTS = /[⁰¹²³⁴-ⁿ]+/u;
/** Latin letters and quotation marks that LaTeX has only in its T1 fonts. */
const ONLY_IN_T1 = /[ĄąĘęĮįŲųǪǫĐđÐðÞþŊŋ«»‹›„‚]/u;
const TOKEN = new RegExp(`${SUBSCRIPTS.source}|${SUPERSCRIPTS.source}|[^]`, "gu");

function escapeToken(token: string): string {
  const isLow = SUBSCRIPTS.test(token);
  if (isLow || SUPERSCRIPTS.test(token)) {
    const plain = token.normalize("NFKC").replaceAll("−", "-");
    return `$${isLow ? "_" : "^"}${plain.length > 1 ? `{${plain}}` : plain}$`;
  }
  if (ONLY_IN_T1.test(token)) return `{\\fontencoding{T1}\\selectfont ${token}}`;
  if (token in MATHEMATICS) return `$${MATHEMATICS[token]}$`;
  return TEXT[token] ?? token;
}

/** @example escapeLatex("β₁ < 5%") // "$\\beta$$_1$ \\textless{} 5\\%" */
export function escapeLatex(text: string): string {
  return text.normalize("NFC").replace(TOKEN, escapeToken);
}

/** The characters of escaped text that pdflatex may not know, such as those of other scripts. */
export function beyondPdflatex(latex: string): string[] {
  return [...new Set(latex.match(/[^\n -žȘ-țǪǫ–—‘’‚“”„†‡•…‰‹›€]|[ĦħĸĿŀŉŦŧ]/gu))];
}
