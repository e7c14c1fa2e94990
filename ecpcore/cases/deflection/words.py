"""The words of this case."""

WORDS = {
    "case.deflection": ("Deflection", "الترخيم"),
    "case.deflection.about": (
        "A beam with its bars: at once, and with time.",
        "كمرة بتسليحها: الترخيم اللحظي ومع الزمن.",
    ),
    "field.deflection.support": ("Kind of span", "نوع البحر"),
    "choice.support.simple": ("Simply supported", "بسيط الارتكاز"),
    "choice.support.end": ("End span", "بحر طرفي"),
    "choice.support.interior": ("Inner span", "بحر داخلي"),
    "choice.support.cantilever": ("Cantilever", "كابولي"),
    "choice.member.slab": ("Strip of slab", "شريحة بلاطة"),
    "field.deflection.w_dead": ("Working dead load", "الحمل الميت للتشغيل"),
    "field.deflection.w_live": ("Working live load", "الحمل الحي للتشغيل"),
    "field.deflection.sustained": ("Share of the live load that stays", "نسبة الحمل الحي الدائم"),
    "help.deflection.bars_bottom": (
        "At midspan, or at a cantilever's root.",
        "عند منتصف البحر أو عند ركيزة الكابولي.",
    ),
    "help.deflection.member": ("A slab has no stirrups.", "البلاطة بلا كانات."),
    "result.fs": ("Working stress of the steel", "إجهاد التشغيل في الحديد"),
    "deflection.no_bars": ("This face is in tension. Enter its bars.", "هذا الوجه مشدود. أدخل أسياخه."),
    "deflection.own_weight": ("With the web's own weight", "مع الوزن الذاتي للعصب"),
    "deflection.taken_as_beam": (
        "This is taken as a wide beam, with its bars inside stirrups.",
        "اعتُبر القطاع كمرة عريضة أسياخها داخل كانات.",
    ),
    "deflection.as_slab": ("Take it as a strip of slab", "اعتبره شريحة بلاطة"),
    "deflection.steel": ("The steel under working load", "الحديد تحت حمل التشغيل"),
    "unchecked.deflection_own_weight": (
        "that the dead load holds the beam's own weight",
        "أن الحمل الميت يشمل وزن الكمرة",
    ),
    "unchecked.deflection_support_bars": (
        "the top bars over the supports, which make it continuous",
        "الحديد العلوي فوق الركائز الذي يحقق الاستمرار",
    ),
    "help.deflection.bars_top": (
        "At the same section. Bars over the supports alone do not count.",
        "عند القطاع نفسه. لا تُحسب الأسياخ الموجودة فوق الركائز فقط.",
    ),
    "unchecked.deflection_point_loads": ("point loads", "الأحمال المركزة"),
    "example.deflection.simple": ("A simple beam", "كمرة بسيطة"),
    "example.deflection.tee": ("The end span of a T beam", "بحر طرفي لكمرة `T`"),
    "example.deflection.cantilever": ("A cantilever that sags too much", "كابولي ترخيمه زائد"),
}
