"""The words of this case."""

WORDS = {
    "case.torsion": ("Torsion", "اللي"),
    "case.torsion.about": (
        "With shear and bending: closed stirrups and all the bars.",
        "مع القص والانحناء: الكانات المغلقة وكل الأسياخ.",
    ),
    "field.torsion.Mt": ("Ultimate torque", "عزم اللي الأقصى"),
    "help.torsion.ts": ("Tells whether the beam is hidden in its slab.", "يحدد هل الكمرة مدفونة في البلاطة."),
    "result.torsion.qtu": ("Torsional stress", "إجهاد قص اللي"),
    "result.torsion.qmax": ("Greatest stress allowed", "أقصى إجهاد مسموح"),
    "result.torsion.Asl": ("Longitudinal steel for torsion", "الحديد الطولي لمقاومة اللي"),
    "result.torsion.Asl_req": ("The same before its minimum", "الحديد الطولي قبل الحد الأدنى"),
    "result.torsion.spacing": ("Stirrup spacing", "المسافة بين الكانات"),
    "torsion.stress": ("Torsional stress", "إجهاد اللي"),
    "torsion.tube": ("Across the outer stirrup's centre line", "البعد بين محوري الكانة الخارجية"),
    "torsion.threshold": ("Torsion is neglected up to", "يُهمل اللي حتى"),
    "torsion.neglected": ("The torsion is small, and needs no steel.", "اللي صغير ولا يحتاج إلى تسليح."),
    "torsion.together": ("Shear and torsion together", "القص واللي معًا"),
    "torsion.yield": ("The most that counts under torsion", "أقصى قيمة تُحسب في اللي"),
    "torsion.leg": (
        "`Astr/s`, one leg for torsion. The concrete takes none",
        "`Astr/s`، فرع واحد لمقاومة اللي، والخرسانة لا تشارك",
    ),
    "torsion.outer_leg": (
        "An outer leg, with its share of the shear, and at least the minimum",
        "الفرع الخارجي مع نصيبه من القص، وبما لا يقل عن الحد الأدنى",
    ),
    "torsion.per_metre": ("Stirrups a metre, rounded up", "عدد الكانات في المتر مقربًا لأعلى"),
    "torsion.legs_carry": ("The stirrups give that area", "الكانات تحقق هذه المساحة"),
    "torsion.longitudinal": ("Steel along the beam", "الحديد الطولي"),
    "torsion.run": (
        "Both kinds of steel run {length} past the last section that needs them.",
        "تمتد الكانات والأسياخ {length} بعد آخر قطاع يحتاجها.",
    ),
    "torsion.spread": (
        "Asl is spread round the stirrup, in bars of at least {bar}, at most {apart} apart.",
        "يوزع `Asl` على محيط الكانة بأسياخ لا تقل عن {bar} ولا تزيد المسافة بينها على {apart}.",
    ),
    "torsion.sides": (
        "The side bars' share, by their length of the stirrup",
        "نصيب الأسياخ الجانبية حسب طولها من الكانة",
    ),
    "torsion.least_bar": (
        "The bars are thick enough for the stirrups' spacing",
        "قطر الأسياخ مناسب للمسافة بين الكانات",
    ),
    "torsion.proof": (
        "By strain compatibility, with only the steel that torsion leaves",
        "بتوافق الانفعالات، بالحديد المتبقي بعد نصيب اللي فقط",
    ),
    "torsion.closed": ("Closed stirrups", "الكانات المغلقة"),
    "torsion.hooks": ("Closed, with 135° hooks", "مغلقة بجنش `135°`"),
    "unchecked.torsion_hollow": ("hollow sections and openings", "القطاعات المفرغة والفتحات"),
    "example.torsion.edge": ("An edge beam under a cantilever slab", "كمرة طرفية تحمل بلاطة كابولية"),
    "example.torsion.deep": ("The least longitudinal steel", "أقل حديد طولي"),
    "example.torsion.small": ("A section that is too small", "قطاع أصغر من اللازم"),
}
