"""The words of this case."""

WORDS = {
    "case.flexure": ("Beam in bending", "كمرة تحت عزم انحناء"),
    "case.flexure.about": (
        "Rectangular, T and L sections by the C1–J method.",
        "قطاعات مستطيلة و`T` و`L` بطريقة `C1–J`.",
    ),
    "help.flexure.t": ("Leave empty to have it sized.", "اتركه فارغًا ليُحسب."),
    "help.flexure.B": ("Or give the span and the beam spacing.", "أو أدخل البحر والمسافة بين الكمرات."),
    "field.span_kind": ("Kind of span", "نوع البحر"),
    "field.hanger_dia": ("Least hanger diameter", "أقل قطر لحديد تعليق الكانات"),
    "choice.R": ("Rectangle", "مستطيل"),
    "choice.simple": ("Simple", "بسيط"),
    "choice.end": ("End span", "بحر طرفي"),
    "example.flexure.given": ("Given depth", "عمق معلوم"),
    "example.flexure.sized": ("Size a cantilever", "أبعاد كابولي"),
    "example.flexure.tee": ("T section", "قطاع `T`"),
    "example.flexure.doubly": ("Compression steel", "تسليح ضغط"),
    "example.flexure.deep_block": ("L section, block below the slab", "قطاع `L` ومنطقة الضغط أسفل البلاطة"),
    "flexure.no_flange": (
        "Give the flange width B, or both the span and the beam spacing.",
        "أدخل عرض الشفة `B`، أو البحر والمسافة بين الكمرات معًا.",
    ),
    "flexure.given_flange": (
        "B was given, so it was not worked out from the span and the spacing.",
        "أُعطي `B`، فلم يُحسب من البحر والمسافة بين الكمرات.",
    ),
}
