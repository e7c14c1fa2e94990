"""Real bars, and the checks on them."""

WORDS = {
    "error.column_bar": ("A column's bars are at least Ø{least}.", "لا يقل قطر أسياخ العمود عن {least} مم."),
    "capacity.no_bars": (
        "Enter the bars, such as `8Ø16`, in total or by face.",
        "أدخل الأسياخ مثل `8Ø16`، إجمالًا أو لكل وجه.",
    ),
    "capacity.uneven": (
        "These bars cannot be spread alike on opposite faces. Give at least 4, in pairs, or give them by face.",
        "لا يمكن توزيع هذه الأسياخ بالتماثل. أدخل 4 على الأقل وبأعداد زوجية، أو أدخلها لكل وجه.",
    ),
    "capacity.six_corners": (
        "A hexagon needs at least 6 bars, one in each corner.",
        "يحتاج السداسي 6 أسياخ على الأقل، سيخًا في كل ركن.",
    ),
    "capacity.no_room": (
        "These bars do not go into this section. Check the sizes, the cover and the number of bars.",
        "هذه الأسياخ لا يتسع لها القطاع. راجع الأبعاد والغطاء وعدد الأسياخ.",
    ),
    "answer.size": ("Section", "القطاع"),
    "answer.size_that_works": ("A size that works", "قطاع يكفي"),
    "answer.bars": ("Bars", "التسليح"),
    "answer.bars.bottom": ("Bottom bars", "التسليح السفلي"),
    "answer.bars.top": ("Top bars", "التسليح العلوي"),
    "answer.strongest": ("Strongest bars tried", "أقوى تسليح جُرّب"),
    "answer.ties": ("Ties", "الكانات"),
    "answer.stirrups": ("Stirrups", "الكانات"),
    "link.check_bars": ("Check or change these bars", "راجع هذا التسليح أو عدّله"),
    "bars.heading": ("Real bars", "اختيار الأسياخ"),
    "bars.none_fit": (
        "No arrangement of real bars fits in this section within the limits on steel.",
        "لا يوجد ترتيب لأسياخ فعلية يتسع له القطاع في حدود نسب التسليح.",
    ),
    "bars.added": (
        "The hand area gives {first} in all, but placed in the section their utilisation is {utilisation}. The steel was changed to {final}.",
        "المساحة اليدوية تعطي إجمالًا {first}، لكن نسبة استغلالها في مواضعها الفعلية {utilisation}. عُدّل التسليح إلى {final}.",
    ),
    "bars.none_enough": (
        "The hand area gives {first} in all, with a utilisation of {utilisation}. No bars that fit within the limits carry the load.",
        "المساحة اليدوية تعطي إجمالًا {first} بنسبة استغلال {utilisation}. لا يوجد تسليح في الحدود المسموحة يتحمل الحمل.",
    ),
    "bars.chosen": ("Bars: {bars}", "الأسياخ: {bars}"),
    "bars.enough": ("The bars give the area", "الأسياخ تحقق المساحة المطلوبة"),
    "bars.spacing_rule": (
        "The bars sit behind {cover} of clear cover and the stirrup, with gaps of at least {gap} and one diameter.",
        "توضع الأسياخ خلف غطاء صافٍ {cover} والكانة، وبينها مسافة لا تقل عن {gap} ولا عن قطر السيخ.",
    ),
    "bars.above_minimum": ("Bars reach the minimum", "الأسياخ تحقق الحد الأدنى"),
    "bars.within_maximum": ("Bars within the maximum", "الأسياخ لا تتجاوز الحد الأقصى"),
    "bars.per_metre": ("`{count} Ø{bar}/m`", "`{count} Ø{bar}/m`"),
    "bars.shear_apart": (
        "Shear is not checked here: design the stirrups with the shear case.",
        "لم يُراجع القص هنا: صمم الكانات من حالة القص.",
    ),
    "bars.axis_ratio": ("Ductility with the real bars", "الممطولية بالأسياخ الفعلية"),
    "detail.heading": ("Detailing", "تفاصيل التسليح"),
    "detail.cover": ("Room for the cover and a stirrup", "مسافة كافية للغطاء والكانة"),
    "detail.gap": ("Clear gap between bars", "المسافة الصافية بين الأسياخ"),
    "detail.least_bar": ("Least bar in a column", "أقل قطر في العمود"),
    "detail.ring_count": ("Least number of bars in a circle", "أقل عدد أسياخ في الدائرة"),
    "detail.spacing": ("Largest spacing of a column's bars", "أكبر مسافة بين أسياخ العمود"),
    "detail.bare_corners": (
        "A column needs a bar in every corner. Corners without one: {count}.",
        "يلزم سيخ في كل ركن من العمود. عدد الأركان الخالية: {count}.",
    ),
    "detail.shrinkage": (
        "A beam this deep needs shrinkage bars on its sides.",
        "الكمرة بهذا العمق تحتاج أسياخ انكماش على جانبيها.",
    ),
    "bars.tie_volume": ("Volume of the ties over that of the concrete", "نسبة حجم الكانات إلى حجم الخرسانة"),
    "bars.enough_ties": ("Ties reach their least volume", "حجم الكانات لا يقل عن الحد الأدنى"),
    "bars.aggregate": (
        "That gap is {times} times an aggregate of {size}.",
        "هذه المسافة {times} مرة مقاس ركام {size}.",
    ),
    "bars.thicker_hoops": (
        "Hoops of `Ø{bar}` would stand too close together, so they are made thicker.",
        "كانات `Ø{bar}` ستكون متقاربة أكثر من اللازم، فزيد قطرها.",
    ),
    "bars.side_share": (
        "Side bars reach their share of the tension steel",
        "الأسياخ الجانبية لا تقل عن نسبتها من حديد الشد",
    ),
    "bars.hold_compression_steel": (
        "To hold the compression steel, the stirrups must be at most {spacing} apart.",
        "لمنع انبعاج حديد الضغط يجب ألا تزيد المسافة بين الكانات على {spacing}.",
    ),
    "detail.least_tie": ("Least diameter of a tie", "أقل قطر للكانة"),
    "detail.no_tension_bars": ("The face in tension has no bars.", "لا توجد أسياخ في وجه الشد."),
    "detail.least_side": ("Least size of a column", "أقل بعد للعمود"),
    "detail.wall": (
        "The section is longer than {aspect} times its width, so the code takes it as a wall.",
        "طول القطاع يزيد على {aspect} أمثال عرضه، فيعده الكود حائطًا.",
    ),
    "detail.least_flange": ("Least slab that counts as a flange", "أقل سمك لبلاطة تُحسب شفة"),
    "detail.compressed_face": ("Bars on the compressed face", "أسياخ وجه الضغط"),
    "detail.side_spacing": ("Largest spacing of side bars", "أكبر مسافة بين الأسياخ الجانبية"),
    "detail.bars_for_legs": (
        "A bar on each face for each leg of the stirrups",
        "سيخ في كل وجه لكل فرع من الكانات",
    ),
    "answer.bars.each_face": ("Each face of width b", "كل وجه بعرض `b`"),
    "answer.bars.pulled": ("Tension face", "وجه الشد"),
    "answer.bars.opposite": ("Opposite face", "الوجه المقابل"),
    "answer.bars.side": ("Side bars, in all", "إجمالي الأسياخ الجانبية"),
    "bars.on_face": ("{face}, {bars}", "{face}، {bars}"),
    "bars.hangers": ("Stirrup hangers, {bars}", "حديد تعليق الكانات، {bars}"),
    "bars.side": (
        "Side bars between the rows, rounded up: {bars} a side",
        "أسياخ جانبية بين الصفين مقربة بالزيادة: {bars} لكل جانب",
    ),
    "bars.shrinkage": (
        "Shrinkage bars between the rows, rounded up: {bars} a side",
        "أسياخ انكماش بين الصفين مقربة بالزيادة: {bars} لكل جانب",
    ),
    "bars.row": ("A row holds {most} bars", "عدد الأسياخ التي يتسع لها الصف {most}"),
    "bars.tighter_row": (
        "A row holds only {most} bars, since this formula leaves out the stirrup and the real gaps",
        "عدد الأسياخ التي يتسع لها الصف {most} فقط، لأن هذه المعادلة لا تحسب الكانة والمسافات الفعلية",
    ),
    "bars.in_one_row": ("Depth to the bars, in one row", "العمق حتى الأسياخ، في صف واحد"),
    "bars.in_rows": (
        "Depth to the bars' centroid, in rows of {rows}",
        "العمق حتى مركز الأسياخ، في صفوف {rows}",
    ),
    "bars.ties": (
        "Ties at most {diameters} φ and {furthest} apart: {ties}.",
        "كانات على مسافة لا تزيد على `{diameters} φ` ولا {furthest}: {ties}.",
    ),
    "bars.inner_ties": (
        "Ties at most {diameters} φ and {furthest} apart: {ties}, with legs at most {legs} apart.",
        "كانات على مسافة لا تزيد على `{diameters} φ` ولا {furthest}: {ties}، ولا تزيد المسافة بين الأفرع على {legs}.",
    ),
    "link.other_bars": ("Use {bars}", "استخدم {bars}"),
    "link.size_that_works": ("Use {size}", "استخدم {size}"),
    "bars.opposite_as_hangers": (
        "Opposite face, where hangers need more, {bars}",
        "الوجه المقابل، وحديد التعليق هو الأكبر، {bars}",
    ),
    "detail.least_hanger": ("Least bar on the compressed face", "أقل قطر لأسياخ وجه الضغط"),
}
