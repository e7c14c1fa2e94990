"""The words of the links from a column to its footing."""

WORDS = {
    "link.no_biaxial_footing": (
        "No footing is offered: the footing case takes a moment about one axis only.",
        "لا تُعرض قاعدة: حالة القاعدة تقبل عزمًا حول محور واحد فقط.",
    ),
    "link.without_moment": (
        "{name}; not designed for {moment} across it",
        "{name}؛ غير مصممة لعزم {moment} في اتجاهها الآخر",
    ),
}
