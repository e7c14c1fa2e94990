"""The words of this case."""

WORDS = {
    "case.spiral": ("Spiral column", "عمود بكانات حلزونية"),
    "case.spiral.about": (
        "Design or check a column whose spiral confines its core.",
        "تصميم أو مراجعة عمود بكانة حلزونية تحصر قلب القطاع.",
    ),
    "help.spiral.D": ("Leave empty to have it sized.", "اتركه فارغًا ليُحسب."),
    "field.As": ("Longitudinal steel", "التسليح الرأسي"),
    "help.As": ("Leave empty to have it designed.", "اتركه فارغًا ليُصمم."),
    "example.spiral.design": ("Design", "تصميم"),
    "example.spiral.check": ("Check", "مراجعة"),
    "answer.spiral": ("Spiral", "الحلزون"),
    "spiral.volume": (
        "Spiral steel per unit height, with {spiral}",
        "حجم الحلزون لوحدة الارتفاع باستخدام {spiral}",
    ),
    "spiral.text": ("`Ø{bar}` at {pitch}", "قطر {bar} كل {pitch}"),
    "spiral.carries": ("The load within the capacity", "الحمل في حدود المقاومة"),
    "spiral.given_steel": (
        "The area that was given is checked, not the larger area of the bars drawn.",
        "تُراجع المساحة المدخلة، وليس المساحة الأكبر للأسياخ المرسومة.",
    ),
    "spiral.slender": (
        "The spiral's gain is not counted in a slender column: it is designed for its added moment on the chart.",
        "لا تُحسب زيادة الحلزون في العمود النحيف: يُصمم على عزمه الإضافي بمنحنى التداخل.",
    ),
    "figure.spiral": ("Spiral {spiral}", "حلزون {spiral}"),
    "spiral.graded": ("{spiral}, `fyp` = {grade}", "{spiral}، `fyp` = {grade}"),
    "help.spiral.P": (
        "Or the dead and live loads. With no load, D and As give the capacity.",
        "أو الحمل الميت والحي. وبدون حمل تُحسب المقاومة من `D` و`As`.",
    ),
    "spiral.no_load": (
        "Enter the load to design for; or D and As, to find the capacity.",
        "أدخل الحمل للتصميم، أو `D` و`As` لحساب المقاومة.",
    ),
    "spiral.slender_needs_load": (
        "This column is slender, so its moments depend on the load. Enter the load.",
        "العمود نحيف، فتتوقف عزومه على الحمل. أدخل الحمل.",
    ),
}
