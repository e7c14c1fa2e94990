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
        "`qu ≤ qcu`: minimum stirrups, {count} Ø{bar} a metre.",
        "`qu ≤ qcu`: تؤخذ أقل كانات، `{count} Ø{bar}` في المتر.",
    ),
    "shear.ratio": ("Stirrup ratio, `Ast/(b s)`", "نسبة الكانات `Ast/(b s)`"),
    "shear.least_ratio": ("Least stirrup ratio", "أقل نسبة كانات"),
    "shear.legs": ("{legs} legs of `Ø{bar}`", "عدد الأفرع {legs} بقطر {bar}"),
    "shear.per_metre": (
        "Stirrups a metre, rounded up, and at least {count} Ø{bar}",
        "عدد الكانات في المتر مقربًا بالزيادة، ولا يقل عن `{count} Ø{bar}`",
    ),
    "shear.text": ("`{count} Ø{bar}/m`, {legs} legs", "`{count} Ø{bar}/m`، عدد الأفرع {legs}"),
    "shear.least_spacing": ("Stirrups far enough apart", "المسافة بين الكانات كافية"),
    "shear.legs_fit": ("Legs fit in the width", "العرض يتسع للأفرع"),
    "shear.least_bar": ("Least stirrup diameter", "أقل قطر للكانة"),
    "shear.by_stirrups": ("What the stirrups carry", "مقاومة الكانات"),
    "shear.enough_legs": ("Enough legs for a wide beam", "عدد الأفرع يكفي الكمرة العريضة"),
    "shear.wide": (
        "A web of {width} or more, or wider than it is deep, takes at least {legs} legs, at most {apart} apart.",
        "الكمرة التي عرضها {width} فأكثر، أو يزيد عرضها على عمقها، تأخذ {legs} أفرع على الأقل، لا تزيد المسافة بينها على {apart}.",
    ),
    "shear.shallow": (
        "At {depth}, this is a shallow or hidden beam: stirrups do not count up to this depth",
        "بعمق {depth} هذه كمرة ضحلة أو مدفونة: لا تُحسب الكانات حتى هذا العمق",
    ),
    "shear.on_concrete": (
        "A shallow or hidden beam carries its shear on concrete alone",
        "الكمرة الضحلة أو المدفونة تقاوم القص بالخرسانة وحدها",
    ),
    "shear.tension_reduces": (
        "Axial tension lessens what the concrete carries",
        "الشد المحوري يقلل مقاومة الخرسانة",
    ),
    "shear.cover": ("Cover to the stirrups", "الغطاء حتى الكانات"),
    "shear.root_factors": (
        "The code's factors of √(fcu/γc) are for N/mm². For kg/cm² each is multiplied by √10, so {ratio} becomes {converted}.",
        "معاملات الكود للمقدار `√(fcu/γc)` لوحدة `N/mm²`. ولوحدة `kg/cm²` يُضرب كل منها في `√10`، فيتحول {ratio} إلى {converted}.",
    ),
}
