"""The table case's own controls."""

WORDS = {
    "page.table.cases": ("Cases and combinations", "حالات التحميل والتراكيب"),
    "page.table.propose": ("Propose the code's combinations", "اقترح تراكيب الكود"),
    "page.table.proposed": (
        "Proposed from the cases' names. Check each line: wind is taken as a working load, and an earthquake as ultimate.",
        "مقترحة من أسماء الحالات. راجع كل سطر: الرياح مأخوذة حمل تشغيل، والزلزال حملًا أقصى.",
    ),
}
