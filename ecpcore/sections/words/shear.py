"""Shear."""

WORDS = {
    "shear.stresses": ("Shear stresses", "إجهادات القص"),
    "shear.stirrups": ("Stirrups", "الكانات"),
    "shear.proof": ("Proof with the chosen stirrups", "التحقق بالكانات المختارة"),
    "shear.deepens": (
        "The depth grows with the moment, which relieves the shear",
        "العمق يزيد مع العزم فيقل القص",
    ),
    "shear.shrinks": (
        "The depth shrinks as the moment grows, which adds to the shear",
        "العمق يقل مع زيادة العزم فيزيد القص",
    ),
    "shear.stress": ("Shear stress", "إجهاد القص"),
    "shear.compression": ("Compression helps the concrete", "الضغط يزيد مقاومة الخرسانة"),
    "shear.tension": (
        "Under tension the concrete's part is taken as zero",
        "تحت الشد تؤخذ مقاومة الخرسانة صفرًا",
    ),
    "shear.alone": ("What the concrete carries alone", "مقاومة الخرسانة وحدها"),
    "shear.share": ("The concrete's share beside stirrups", "مساهمة الخرسانة مع الكانات"),
    "shear.crushing": ("The most that any stirrups allow", "أقصى إجهاد مسموح مهما كانت الكانات"),
    "shear.within_maximum": ("Shear stress within the maximum", "إجهاد القص لا يتجاوز الحد الأقصى"),
    "shear.needs_stirrups": ("`qu > qcu`, so stirrups take the rest", "`qu > qcu` فتقاوم الكانات الباقي"),
    "shear.minimum_only": (
        "`qu ≤ qcu`: minimum stirrups, 5 Ø8 a metre.",
        "`qu ≤ qcu`: تؤخذ أقل كانات، `5 Ø8` في المتر.",
    ),
    "shear.ratio": ("Stirrup ratio, `Ast/(b s)`", "نسبة الكانات `Ast/(b s)`"),
    "shear.least_ratio": ("Least stirrup ratio", "أقل نسبة كانات"),
    "shear.legs": ("{legs} legs of `Ø{bar}`", "عدد الأفرع {legs} بقطر {bar}"),
    "shear.per_metre": (
        "Stirrups a metre, rounded up, and at least 5 Ø8",
        "عدد الكانات في المتر مقربًا بالزيادة، ولا يقل عن `5 Ø8`",
    ),
    "shear.text": ("`{count} Ø{bar}/m`, {legs} legs", "`{count} Ø{bar}/m`، عدد الأفرع {legs}"),
    "shear.least_spacing": ("Stirrups far enough apart", "المسافة بين الكانات كافية"),
    "shear.legs_fit": ("Legs fit in the width", "العرض يتسع للأفرع"),
    "shear.least_bar": ("Least stirrup diameter", "أقل قطر للكانة"),
    "shear.four_legs": ("Four legs in a wide beam", "أربعة أفرع في الكمرة العريضة"),
    "shear.by_stirrups": ("What the stirrups carry", "مقاومة الكانات"),
}
