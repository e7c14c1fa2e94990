"""Sizes, and bending alone or with a normal force."""

WORDS = {
    "hand.size": ("Size", "أبعاد القطاع"),
    "hand.steel": ("Steel by the hand method", "التسليح بالطريقة اليدوية"),
    "size.rounded": (
        "Rounded up to a multiple of {step}, and at least {least}",
        "يُقرب بالزيادة لأقرب {step}، ولا يقل عن {least}",
    ),
    "size.plus_cover": (
        "d rounded up to a multiple of {step}, plus the cover",
        "يُقرب `d` بالزيادة لأقرب {step} ويضاف الغطاء",
    ),
    "size.grown": (
        "The hand method's size, {before}, was enlarged to {after}. {reason}",
        "زيد قطاع الطريقة اليدوية من {before} إلى {after}. {reason}",
    ),
    "size.works": (
        "A section of {size} works with real bars: {bars}.",
        "قطاع {size} يكفي بتسليح فعلي: {bars}.",
    ),
    "size.none_works": (
        "No larger size that works was found. Change the materials, the steel that was fixed, or the load.",
        "لم يُعثر على قطاع أكبر يكفي. غيّر المواد أو التسليح المحدد أو الحمل.",
    ),
    "size.too_large": ("The size needed is past the limit of {limit}.", "البعد المطلوب يتجاوز الحد {limit}."),
    "route.why.axial": (
        "`e/t ≤ {small}` (zone A): neglect M, and design an axial column.",
        "`e/t ≤ {small}` (المنطقة `A`): يُهمل العزم ويُصمم كعمود محوري.",
    ),
    "route.why.biaxial": (
        "The column is slender across its width, so it bends about both axes. As is the total on four faces.",
        "العمود نحيف في اتجاه عرضه، فينحني حول المحورين. `As` هو إجمالي الأوجه الأربعة.",
    ),
    "route.why.tie": (
        "`e/t ≤ {small}`: neglect M, and design a tie.",
        "`e/t ≤ {small}`: يُهمل العزم ويُصمم كشداد.",
    ),
    "route.why.small": (
        "The force lies between the two layers of steel: a small eccentricity.",
        "القوة بين طبقتي الحديد: لامركزية صغيرة.",
    ),
    "route.why.big": (
        "The force lies outside the steel: a big eccentricity.",
        "القوة خارج الحديد: لامركزية كبيرة.",
    ),
    "eccentric.about_steel": ("Eccentricity about the tension steel", "اللامركزية حول حديد الشد"),
    "eccentric.half_each": ("Half on each face", "النصف في كل وجه"),
    "eccentric.minimum": ("Both faces together reach the minimum ratio", "مجموع الوجهين لا يقل عن أدنى نسبة"),
    "eccentric.depth_for_force": (
        "Depth for the force alone, with {ratio} of steel",
        "العمق اللازم للقوة وحدها بنسبة تسليح {ratio}",
    ),
    "eccentric.back_to_bending": ("Back to the depth for bending alone", "نعود إلى العمق اللازم للعزم وحده"),
    "tension.arms": ("From the force to each layer of steel", "من القوة إلى كل طبقة حديد"),
    "tension.square": ("A tie is square", "الشداد مربع"),
    "flexure.flange": ("Effective flange", "العرض الفعال للشفة"),
    "flexure.flange_pulled": (
        "The slab is in tension, so only the web is designed.",
        "البلاطة في جهة الشد، فيُصمم العصب وحده كقطاع مستطيل.",
    ),
    "bending.depth": ("Depth for bending", "العمق اللازم للعزم"),
    "bending.sizing_j": ("J that goes with `C1` = {c1}", "قيمة `J` المناظرة لـ `C1` = {c1}"),
    "bending.steel": ("Tension steel", "حديد الشد"),
    "bending.c1": ("C1 at this depth", "قيمة `C1` عند هذا العمق"),
    "bending.axis_limit": (
        "The deepest neutral axis that leaves the section ductile",
        "أقصى عمق لمحور الخمول يبقى معه القطاع مطيلًا",
    ),
    "bending.block": ("Depth of the stress block", "عمق منطقة الضغط المكافئة"),
    "bending.axis": ("Depth of the neutral axis", "عمق محور الخمول"),
    "bending.ductile": ("Neutral axis within its limit", "محور الخمول في حدود المسموح"),
    "bending.lever_arm": ("Lever arm factor", "معامل ذراع العزم"),
    "bending.past_limit": (
        "The moment passes the limit, so hold the block there and add compression steel",
        "العزم يتجاوز الحد، فيُثبت عمق الضغط عنده ويضاف حديد ضغط",
    ),
    "bending.real_strain": (
        "Stress in the compression steel, at its real strain",
        "إجهاد حديد الضغط حسب انفعاله الفعلي",
    ),
    "bending.compression_steel": ("Compression steel", "حديد الضغط"),
    "bending.compression_limit": ("Compression steel within its limit", "حديد الضغط في حدود المسموح"),
    "bending.too_shallow": (
        "The section is too shallow: compression steel would lie at or below the neutral axis.",
        "عمق القطاع صغير: سيقع حديد الضغط عند محور الخمول أو أسفله.",
    ),
    "bending.minimum": ("Minimum steel", "أقل تسليح"),
    "bending.flange": ("The least of the three limits", "الأصغر من الحدود الثلاثة"),
    "bending.block_in_flange": (
        "The stress block stays in the slab, so the section acts as a rectangle of width B.",
        "منطقة الضغط داخل البلاطة، فيعمل القطاع كمستطيل بعرض `B`.",
    ),
    "bending.block_below_flange": (
        "The slab alone resists less than M, so the block enters the web",
        "مقاومة البلاطة وحدها أقل من العزم، فتمتد منطقة الضغط إلى العصب",
    ),
    "bending.overhang": ("Moment taken by the slab beside the web", "العزم الذي تقاومه البلاطة خارج العصب"),
    "bending.web": ("Moment left for the web", "العزم الباقي للعصب"),
    "flexure.deep": (
        "The span is no more than {ratio} d: this is a deep beam, which needs its own method.",
        "البحر لا يزيد على `{ratio} d`: هذه كمرة عميقة ولها طريقة تصميم خاصة.",
    ),
    "route.beam": ("As a beam", "ككمرة"),
    "route.axial": ("As an axial column", "كعمود محوري"),
    "route.tension-failure": ("Tension failure", "انهيار شد"),
    "route.compression-failure": ("Compression failure", "انهيار ضغط"),
    "route.biaxial": ("About both axes", "حول المحورين"),
    "route.tie": ("As a tie", "كشداد"),
    "route.small": ("Small eccentricity", "لامركزية صغيرة"),
    "route.big": ("Big eccentricity", "لامركزية كبيرة"),
    "route.why.beam": (
        "`K ≤ {negligible}`: neglect N, and design as a beam",
        "`K ≤ {negligible}`: تُهمل `N` ويُصمم ككمرة",
    ),
    "route.why.force": ("`K > {negligible}`: N is not neglected", "`K > {negligible}`: لا تُهمل `N`"),
    "route.quick.big": (
        "Quick test: `e/t ≥ {big}` suggests tension failure",
        "اختبار سريع: `e/t ≥ {big}` يرجّح انهيار الشد",
    ),
    "route.quick.small": (
        "Quick test: `e/t < {big}` suggests compression failure",
        "اختبار سريع: `e/t < {big}` يرجّح انهيار الضغط",
    ),
    "route.zone_b": (
        "The load is in zone B, short of the balanced line at `e/t = {balanced}`: compression failure. Read the chart.",
        "الحمل في المنطقة `B` قبل خط الاتزان `e/t = {balanced}`: انهيار ضغط. يُستخدم منحنى التداخل.",
    ),
    "route.zone_c": (
        "The load is in zone C, past the balanced line at `e/t = {balanced}`: tension failure. Design for Ms.",
        "الحمل في المنطقة `C` بعد خط الاتزان `e/t = {balanced}`: انهيار شد. يُصمم على `Ms`.",
    ),
    "route.zone_c_decides": (
        "But the load is in zone C, past the balanced line at `e/t = {balanced}`, and the zone decides: tension failure. Design for Ms.",
        "لكن الحمل في المنطقة `C` بعد خط الاتزان `e/t = {balanced}`، والمنطقة هي الحكم: انهيار شد. يُصمم على `Ms`.",
    ),
    "route.why.past_limit": (
        "Ms passes the limit on `c/d`, so whatever the zone, design as a compression failure. Read the chart.",
        "يتجاوز `Ms` حد `c/d`، فيُصمم كانهيار ضغط أيًا كانت المنطقة. يُستخدم منحنى التداخل.",
    ),
    "eccentric.minimum_each": ("On each face, and at least the minimum", "لكل وجه، ولا يقل عن الحد الأدنى"),
    "eccentric.larger_depth": ("The larger of the two, rounded up", "الأكبر من العمقين مقربًا بالزيادة"),
    "eccentric.depth_range": (
        "From `{least} t0` = {low} to `{most} t0` = {high}",
        "من `{least} t0` = {low} إلى `{most} t0` = {high}",
    ),
    "eccentric.slab_not_counted": (
        "The slab is not counted: that needs it in compression, and an N small enough to neglect. The web is designed as a rectangle.",
        "لم تُحسب البلاطة: يلزم لذلك أن تكون مضغوطة وأن تكون `N` مهملة. صُمم العصب كقطاع مستطيل.",
    ),
    "tension.in_all": ("The tie's steel, in all", "إجمالي حديد الشداد"),
    "tension.depth_range": (
        "With a tension, d may be from {share} to 1 times that",
        "مع الشد يؤخذ `d` من {share} إلى 1 من هذا العمق",
    ),
    "size.from_effective": ("The given d, plus the cover", "العمق الفعال المعطى مضافًا إليه الغطاء"),
    "route.why.no_moment": ("With no moment, design a tie.", "لا يوجد عزم، فيُصمم كشداد."),
}
