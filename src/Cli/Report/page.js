// Typesets every formula. One that KaTeX cannot read stays as its source, marked.
const limits = { strict: "ignore", trust: false, maxSize: 20, maxExpand: 500 };
for (const formula of document.querySelectorAll(".math")) {
    const source = formula.textContent;
    try {
        katex.render(source, formula, { ...limits, displayMode: formula.classList.contains("display") });
    } catch (failure) {
        formula.textContent = source;
        formula.title = failure.message;
        formula.classList.add("unreadable");
    }
}

// Paper cannot scroll, so a formula that is too wide for it is shrunk.
const paperWidth = 640;
addEventListener("beforeprint", () => {
    for (const formula of document.querySelectorAll(".math.display")) {
        const pieces = [...formula.querySelectorAll(".katex-html > *")];
        const widest = Math.max(0, ...pieces.map((piece) => piece.offsetWidth));
        formula.style.setProperty("--fit", Math.min(1, paperWidth / Math.max(widest, 1)));
    }
});
