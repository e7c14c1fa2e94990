"""The proof by strain compatibility."""

WORDS = {
    "proof.heading": ("Proof by strain compatibility", "التحقق بتوافق الانفعالات"),
    "proof.load": ("The bars as drawn are checked under {load}.", "تُراجع الأسياخ كما رُسمت تحت {load}."),
    "proof.plain_factors": (
        "With no compression the safety factors are `γc = 1.5` and `γs = 1.15`.",
        "لا يوجد ضغط، فمعاملا الأمان `γc = 1.5` و`γs = 1.15`.",
    ),
    "proof.larger_ratio": ("The larger of the two eccentricity ratios", "الأكبر من نسبتي اللامركزية"),
    "proof.growth_limits": (
        "`e/t` is taken as at least 0.05, and g as at least 1.",
        "تؤخذ `e/t` بحيث لا تقل عن 0.05، و`g` بحيث لا تقل عن 1.",
    ),
    "proof.growth": (
        "The safety factors grow as the eccentricity falls, by `g = 7/6 − (e/t)/3`",
        "يزيد معاملا الأمان كلما قلت اللامركزية، بالمعامل `g = 7/6 − (e/t)/3`",
    ),
    "proof.rectangle": (
        "Concrete: a rectangular block of `0.67 fcu/γc` over `0.8 c`, crushing at a strain of 0.003.",
        "الخرسانة: مستطيل إجهاد `0.67 fcu/γc` بعمق `0.8 c`، وأقصى انفعال 0.003.",
    ),
    "proof.parabola": (
        "Concrete: a parabola up to `0.67 fcu/γc` at a strain of 0.002, then flat to 0.003. A wholly compressed section pivots about 0.002.",
        "الخرسانة: قطع مكافئ حتى `0.67 fcu/γc` عند انفعال 0.002 ثم ثابت حتى 0.003. والقطاع المضغوط كله يدور حول انفعال 0.002.",
    ),
    "proof.restrained": (
        "The slab is taken to stop the beam bending sideways, so the neutral axis stays level.",
        "يُفترض أن البلاطة تمنع الانحناء الجانبي للكمرة، فيبقى محور الخمول أفقيًا.",
    ),
    "proof.all_compressed": (
        "At failure the whole section is evenly compressed.",
        "عند الانهيار يكون القطاع كله مضغوطًا بانتظام.",
    ),
    "proof.all_pulled": ("At failure every bar yields in tension.", "عند الانهيار تخضع كل الأسياخ في الشد."),
    "proof.axis": (
        "Neutral axis depth at failure, found so that the resistance has the load's own eccentricity",
        "عمق محور الخمول عند الانهيار، بحيث تكون للمقاومة نفس لامركزية الحمل",
    ),
    "proof.layers": ("The bars at failure (compression is positive)", "الأسياخ عند الانهيار (الضغط موجب)"),
    "proof.column.bars": ("Bars", "الأسياخ"),
    "proof.column.depth": ("Depth", "العمق"),
    "proof.column.strain": ("Strain ‰", "الانفعال ‰"),
    "proof.column.stress": ("Stress", "الإجهاد"),
    "proof.column.force": ("Force", "القوة"),
    "proof.concrete": ("Force in the concrete", "قوة الخرسانة"),
    "proof.steel": ("Net force in the bars", "محصلة قوى الأسياخ"),
    "proof.capacity_on_ray": ("Resistance at the load's eccentricity", "المقاومة عند لامركزية الحمل"),
    "proof.moment_x": ("These forces' moment about the x axis", "عزم هذه القوى حول المحور `x`"),
    "proof.moment_y": ("These forces' moment about the y axis", "عزم هذه القوى حول المحور `y`"),
    "proof.axial": ("Axial capacity, which N never passes", "أقصى حمل محوري، ولا تتجاوزه `N`"),
    "proof.ratio": ("Utilisation: load over capacity", "نسبة الاستغلال: الحمل مقسومًا على المقاومة"),
    "proof.carries": ("The section carries the load", "القطاع يتحمل الحمل"),
}
