"""The words of this case."""

WORDS = {
    "case.axial": ("Axial column", "عمود بحمل محوري"),
    "case.axial.about": (
        "Size and steel of a square, rectangular, circular or hexagonal column.",
        "أبعاد وتسليح عمود مربع أو مستطيل أو دائري أو سداسي.",
    ),
    "help.axial.b": ("Leave empty to have it sized.", "اتركه فارغًا ليُحسب."),
    "help.axial.t": ("Leave empty to have it sized.", "اتركه فارغًا ليُحسب."),
    "help.axial.D": ("Leave empty to have it sized.", "اتركه فارغًا ليُحسب."),
    "choice.square": ("Square", "مربع"),
    "example.axial.square": ("Size a square column", "أبعاد عمود مربع"),
    "example.axial.circle": ("Size a circular column", "أبعاد عمود دائري"),
    "example.axial.given": ("Steel for a given size", "تسليح قطاع معلوم"),
    "example.axial.too_small": ("A size that is too small", "قطاع أصغر من اللازم"),
    "example.axial.slender": ("A slender column", "عمود نحيف"),
    "axial.not_square": (
        "A square has t equal to b. Clear one, or choose a rectangle.",
        "في المربع يتساوى `b` و`t`. امسح أحدهما أو اختر المستطيل.",
    ),
}
