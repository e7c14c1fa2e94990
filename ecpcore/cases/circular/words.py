"""The words of this case."""

WORDS = {
    "case.circular": ("Circular column", "عمود دائري"),
    "case.circular.about": (
        "A circular section under a moment and a compression.",
        "قطاع دائري تحت عزم وقوة ضغط.",
    ),
    "help.circular.D": ("Leave empty to have it sized.", "اتركه فارغًا ليُحسب."),
    "example.circular.given": ("Given diameter", "قطر معلوم"),
    "example.circular.sized": ("Size the diameter", "حساب القطر"),
    "circular.sizing": (
        "The first diameter, in steps of {step}, that carries the load with {ratio} of steel",
        "أول قطر، بخطوات {step}، يتحمل الحمل بنسبة تسليح {ratio}",
    ),
}
