"""The words of this case."""

WORDS = {
    "case.chart-book": ("Chart book", "كتاب المنحنيات"),
    "case.chart-book.about": (
        "The design charts for any steel, to read or to print.",
        "منحنيات التصميم لأي رتبة حديد، للقراءة أو للطباعة.",
    ),
    "field.chart-book.kind": ("Chart", "نوع المنحنى"),
    "choice.kind.two-faces": ("Steel on two faces", "تسليح على وجهين"),
    "choice.kind.four-faces": ("Steel on four faces", "تسليح على أربعة أوجه"),
    "choice.kind.circle": ("Circle", "قطاع دائري"),
    "choice.kind.biaxial": ("Two moments", "عزمان"),
    "help.chart-book.zeta": (
        "Between opposite bars' centres, over the section's size.",
        "المسافة بين مركزي الحديد المتقابل مقسومة على بعد القطاع.",
    ),
    "field.chart-book.Rb": ("Force ratio", "نسبة القوة"),
    "help.chart-book.Rb": ("`N/(fcu b t)`", "`N/(fcu b t)`"),
    "field.chart-book.n": ("Point: force ratio", "النقطة: نسبة القوة"),
    "help.chart-book.n": (
        "`N/(fcu b t)`, or `N/(fcu R²)`. Leave empty for the chart alone.",
        "`N/(fcu b t)` أو `N/(fcu R²)`. اتركها فارغة لعرض المنحنيات وحدها.",
    ),
    "field.chart-book.m": ("Point: moment ratio", "النقطة: نسبة العزم"),
    "help.chart-book.m": ("`M/(fcu b t²)`, or `M/(fcu R³)`.", "`M/(fcu b t²)` أو `M/(fcu R³)`."),
    "field.chart-book.mx": ("Point: moment along the depth", "النقطة: العزم في اتجاه العمق"),
    "help.chart-book.mx": (
        "`Mx/(fcu b t²)`. Leave empty for the chart alone.",
        "`Mx/(fcu b t²)`. اتركها فارغة لعرض المنحنيات وحدها.",
    ),
    "field.chart-book.my": ("Point: moment across the width", "النقطة: العزم في اتجاه العرض"),
    "help.chart-book.my": ("`My/(fcu t b²)`", "`My/(fcu t b²)`"),
    "help.chart-book.fcu": ("Turns `ρ` into a steel ratio.", "لتحويل `ρ` إلى نسبة تسليح."),
    "field.chart-book.pages": ("Charts to draw", "المنحنيات المرسومة"),
    "choice.pages.one": ("This one", "هذا المنحنى"),
    "choice.pages.set": ("Its set", "مجموعته"),
    "choice.pages.book": ("All", "الكتاب كله"),
    "example.book.two_faces": ("Read ρ on two faces", "قراءة `ρ` لوجهين"),
    "example.book.biaxial": ("Read ρ under two moments", "قراءة `ρ` لعزمين"),
    "example.book.circles": ("Circles, to print", "منحنيات الدائرة للطباعة"),
    "result.chart-book.rho": ("Read from the chart", "القراءة من المنحنى"),
    "book.rho": ("The chart's ρ", "قيمة `ρ` من المنحنى"),
    "result.mu_total": ("All the steel over the section", "نسبة التسليح الكلية"),
    "unchecked.real_section": (
        "any real section: its bars, its cover and its buckling",
        "أي قطاع فعلي: أسياخه وغطاؤه وانبعاجه",
    ),
    "book.chart": ("Chart", "المنحنى"),
    "book.count": ("Charts in the set", "عدد منحنيات المجموعة"),
    "book.title": ("{kind}, {key}", "{kind}، {key}"),
    "book.caption": ("{title}. {steel}", "{title}. {steel}"),
    "book.key.two-faces": ("Two faces", "وجهان"),
    "book.key.four-faces": ("Four faces", "أربعة أوجه"),
    "book.key.circle": ("Circle", "دائرة"),
    "book.key.biaxial": ("Four faces", "أربعة أوجه"),
    "book.heading": ("How to use the chart", "طريقة استخدام المنحنى"),
    "book.axes": ("Enter with {up} and {across}, at {key}.", "ادخل بقيمتي {up} و{across} عند {key}."),
    "book.one_zeta": (
        "The chart has one `ζ` for both directions: take the smaller.",
        "للمنحنى قيمة `ζ` واحدة للاتجاهين، فخذ الأصغر.",
    ),
    "book.steel.two-faces": (
        "{area} on the tension face, and `α As` on the other.",
        "{area} في وجه الشد، و`α As` في الوجه الآخر.",
    ),
    "book.steel.four-faces": (
        "{area} in all, a quarter on each face.",
        "{area} إجمالًا، ربعه في كل وجه.",
    ),
    "book.steel.circle": (
        "{area} in all, evenly round the circle.",
        "{area} إجمالًا، موزعًا بانتظام على المحيط.",
    ),
    "book.block": (
        "The curves come from strain compatibility, with the rectangular block.",
        "المنحنيات محسوبة بتوافق الانفعالات ومستطيل الإجهاد المكافئ.",
    ),
    "book.parabola": (
        "The curves come from strain compatibility, with the parabola.",
        "المنحنيات محسوبة بتوافق الانفعالات ومنحنى القطع المكافئ.",
    ),
    "book.growth": (
        "They include the safety factors, which grow as the eccentricity falls. Enter with ultimate loads.",
        "تشمل معاملات الأمان التي تزيد كلما قلت اللامركزية. ادخل بالأحمال القصوى.",
    ),
    "book.flat_top": (
        "This edition takes the bars' area from the axial capacity, so that limit holds for this `fcu` only.",
        "يخصم هذا الإصدار مساحة الأسياخ عند حساب أقصى حمل محوري، فهذا الحد صالح لقيمة `fcu` هذه فقط.",
    ),
    "book.zones": (
        "Zones: A axial, B compression failure, C tension failure. The line between B and C joins the curves' balanced points.",
        "المناطق: `A` محوري، `B` انهيار ضغط، `C` انهيار شد. الخط بين `B` و`C` يصل نقاط الاتزان للمنحنيات.",
    ),
    "book.reading": ("The reading", "القراءة"),
    "book.total_ratio": ("All the steel over the section", "نسبة التسليح الكلية"),
    "book.half_a_point": (
        "A point needs both of its ratios. Type this one, even if it is 0, or clear the other.",
        "تحتاج النقطة إلى النسبتين. أدخل هذه ولو كانت صفرًا، أو امسح الأخرى.",
    ),
    "book.off_chart": (
        "No amount of steel reaches this point. Check both ratios.",
        "لا يصل أي تسليح إلى هذه النقطة. راجع النسبتين.",
    ),
    "book.under_minimum": (
        "That is under a column's minimum steel, {least}.",
        "هذا أقل من {least} وهو أدنى تسليح للعمود.",
    ),
    "book.over_maximum": (
        "That is over the most steel for an interior column, {most}.",
        "هذا أكبر من {most} وهو أقصى تسليح لعمود داخلي.",
    ),
}
