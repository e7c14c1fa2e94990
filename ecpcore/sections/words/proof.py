"""The proof by strain compatibility."""

WORDS = {
    "proof.heading": ("Proof by strain compatibility", "التحقق بتوافق الانفعالات"),
    "proof.load": ("The bars as drawn are checked under {load}.", "تُراجع الأسياخ كما رُسمت تحت {load}."),
    "proof.plain_factors": (
        "With no compression the safety factors are `γc = {concrete}` and `γs = {steel}`.",
        "لا يوجد ضغط، فمعاملا الأمان `γc = {concrete}` و`γs = {steel}`.",
    ),
    "proof.rectangle": (
        "Concrete: a rectangular block of `{peak} fcu/γc` over `{block} c`, crushing at a strain of {crushing}.",
        "الخرسانة: مستطيل إجهاد `{peak} fcu/γc` بعمق `{block} c`، وأقصى انفعال {crushing}.",
    ),
    "proof.parabola": (
        "Concrete: a parabola up to `{peak} fcu/γc` at a strain of {plateau}, then flat to {crushing}.",
        "الخرسانة: قطع مكافئ حتى `{peak} fcu/γc` عند انفعال {plateau} ثم ثابت حتى {crushing}.",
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
    "proof.layers": ("The bars at failure (compression is positive)", "الأسياخ عند الانهيار (الضغط موجب)"),
    "proof.column.bars": ("Bars", "الأسياخ"),
    "proof.column.depth": ("Depth", "العمق"),
    "proof.column.strain": ("Strain ‰", "الانفعال ‰"),
    "proof.column.stress": ("Stress", "الإجهاد"),
    "proof.column.force": ("Force", "القوة"),
    "proof.moment_x": ("These forces' moment about the x axis", "عزم هذه القوى حول المحور `x`"),
    "proof.moment_y": ("These forces' moment about the y axis", "عزم هذه القوى حول المحور `y`"),
    "proof.axial": ("Axial capacity, which N never passes", "أقصى حمل محوري، ولا تتجاوزه `N`"),
    "proof.carries": ("The section carries the load", "القطاع يتحمل الحمل"),
    "proof.pivot": (
        "The whole section is compressed, so its strains pivot about {plateau}.",
        "القطاع مضغوط كله، فتدور انفعالاته حول {plateau}.",
    ),
    "proof.plastic_centroid": (
        "N acts at the gross centroid. The code's plastic centroid lies at `x` = {x}, `y` = {y} from it: a moment taken about that point must be moved first.",
        "تؤثر `N` في مركز القطاع الخرساني. ويقع مركز اللدونة في الكود عند `x` = {x} و`y` = {y} منه، فيجب نقل العزم المحسوب حوله أولًا.",
    ),
    "proof.growth": (
        "Safety factors at this eccentricity: `γc = {concrete}`, `γs = {steel}`",
        "معاملا الأمان عند هذه اللامركزية: `γc = {concrete}` و`γs = {steel}`",
    ),
    "proof.most_growth": (
        "With `e/t` taken as {least}: `γc = {concrete}`, `γs = {steel}`",
        "بأخذ `e/t = {least}`: `γc = {concrete}` و`γs = {steel}`",
    ),
    "proof.no_growth": (
        "A large eccentricity leaves `γc = {concrete}`, `γs = {steel}`",
        "اللامركزية كبيرة، فيبقى `γc = {concrete}` و`γs = {steel}`",
    ),
    "proof.axis": (
        "Neutral axis at failure, at the load's eccentricity",
        "محور الخمول عند الانهيار بلامركزية الحمل",
    ),
    "proof.outer_layers": (
        "The outermost bars at failure (compression is positive)",
        "الأسياخ الطرفية عند الانهيار (الضغط موجب)",
    ),
    "proof.concrete": ("Force in the concrete, which the bars balance", "قوة الخرسانة، وتوازنها قوى الأسياخ"),
    "proof.capacity_on_ray": ("Resistance of the concrete and the bars", "مقاومة الخرسانة والأسياخ"),
    "proof.bars_alone": ("Resistance of the bars alone", "مقاومة الأسياخ وحدها"),
    "proof.ratio": ("Utilisation, rounded up", "نسبة الاستغلال مقربة بالزيادة"),
}
