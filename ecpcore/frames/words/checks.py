"""A frame's sway, joints, hinges and deflection, and what its verdict leaves out."""

WORDS = {
    "frame.note.storey": (
        "The storey of {names} is slender, and sways by its columns' mean δ, {deflection}. The columns that steady it take the added moments of all its load, links included, and pass them on to the girders and the supports.",
        "دور {names} نحيف، ويتمايل بمتوسط `δ` لأعمدته وقدره {deflection}. وتأخذ الأعمدة التي تسنده العزوم الإضافية لكل حمله، ومنه حمل الأعضاء الرابطة، وتنقلها إلى الكمرات والركائز.",
    ),
    "frame.note.p_delta": (
        "The bars and stirrups also carry what a P-Delta analysis of the cracked frame adds to each combination, with the thrusts of the full gravity load.",
        "وتتحمل الأسياخ والكانات أيضًا ما يضيفه تحليل `P-Δ` للإطار المشروخ إلى كل تركيب، بقوى الضغط من كامل الأحمال الرأسية.",
    ),
    "frame.check.stable": (
        "The cracked frame buckles only at a safe multiple of its ultimate gravity load",
        "لا ينبعج الإطار المشروخ إلا عند مضاعف آمن لحمله الرأسي الأقصى",
    ),
    "frame.fault.unstable": (
        "The frame is near instability: once cracked, it buckles at {factor} times its ultimate load, and at least {least} is asked for. Deepen {names}, or brace it.",
        "الإطار قريب من عدم الاستقرار: ينبعج بعد تشرخه عند {factor} مرة حمله الأقصى والمطلوب {least} على الأقل. زد عمق {names} أو قيّده.",
    ),
    "frame.warning.short": (
        "The columns are taken as short, as the course takes them: no moment is added for buckling or sway.",
        "اعتُبرت الأعمدة قصيرة كما في المقرر، فلم يُضَف عزم للانبعاج أو التمايل.",
    ),
    "frame.warning.not_short": (
        "Taken as short, but more slender than the code allows at all: {names}.",
        "اعتُبرت قصيرة وهي أنحف من أقصى ما يسمح به الكود: {names}.",
    ),
    "frame.warning.sways": (
        "The frame buckles at only {factor} times its ultimate load, so the sway that was left out matters.",
        "ينبعج الإطار عند {factor} مرة حمله الأقصى فقط، فالتمايل الذي أُهمل مؤثر.",
    ),
    "frame.head.joint_shear": ("Shear in the joints", "القص في الوصلات"),
    "frame.note.joint_force": (
        "Qju is the yield force of the beams' pulled bars, for the worse sway, less the columns' shear.",
        "`Qju` قوة خضوع الأسياخ المشدودة في الكمرات، لأسوأ اتجاهي التمايل، مطروحًا منها قص الأعمدة.",
    ),
    "frame.note.joint_strength": (
        "A joint carries kj Aj √(fcu/γc). Only the frame's own beams are taken to confine it.",
        "تتحمل الوصلة `kj Aj √(fcu/γc)`، ولا يُعتدّ في إحاطتها إلا بكمرات الإطار نفسه.",
    ),
    "frame.table.joint_shear": ("Joints of beams and columns", "وصلات الكمرات والأعمدة"),
    "frame.col.strength": ("Strength", "المقاومة"),
    "frame.fault.joint": (
        "Joint {node} can take {strength} of shear, but has {force}. Make {name} deeper or wider.",
        "الوصلة {node} تتحمل قصًا قدره {strength} وعليها {force}. زد عمق {name} أو عرضه.",
    ),
    "frame.warning.joint": (
        "These joints carry their shear only if a cross beam covers {share} of each side face: {nodes}. Otherwise make their columns deeper or wider.",
        "هذه الوصلات لا تتحمل قصها إلا إذا غطّت كمرة عرضية {share} من كلٍّ من وجهيها الجانبيين: {nodes}. وإلا فزد عمق أعمدتها أو عرضها.",
    ),
    "frame.dowels": (
        "Along the dowels at {nodes}, which lean by θ = {angle}°",
        "القوة في الأشاير عند {nodes}، وزاوية ميلها `θ` تساوي {angle} درجة",
    ),
    "frame.dowels.with_axial": (
        "Along the dowels at {nodes}, which lean by θ = {angle}°. Nd is the tension, or the thrust past the bearing",
        "القوة في الأشاير عند {nodes}، وزاوية ميلها `θ` تساوي {angle} درجة. و`Nd` هو الشد أو ما زاد من الضغط على تحمّل الارتكاز",
    ),
    "frame.dowels.area": ("Each of the two groups, drawn as {bars}", "لكلٍّ من المجموعتين، والمرسوم {bars}"),
    "frame.note.unheld": (
        "With no slab, these must be held against sideways buckling at least every {spacing}: {names}.",
        "هذه الكمرات بلا بلاطة، فيجب مسكها ضد الانبعاج الجانبي كل {spacing} على الأكثر: {names}.",
    ),
    "frame.note.stiffened": (
        "Where deflection or drift set a depth, strength needs less: the table shows the depths that were tried. To camber a beam instead, give its depth.",
        "حيثما حدّد الترخيم أو التمايل العمق فالمقاومة يكفيها أقل منه، وفي الجدول الأعماق التي جُرّبت. ولعمل تحديب للكمرة بدلًا من ذلك أدخل عمقها.",
    ),
    "frame.warning.one_way_groups": (
        "Wind or earthquake groups act only as given, and these all push one way. Add the opposite group, or leave the group empty to have the load reversed.",
        "مجموعات الرياح أو الزلازل تؤثر كما أُدخلت فقط، وكلها هنا في اتجاه واحد. أضف المجموعة المعاكسة، أو اترك المجموعة فارغة ليؤخذ الحمل في الاتجاهين.",
    ),
    "frame.head.hinges": ("Bearing and splitting at the hinges", "الارتكاز والانفلاق عند المفاصل"),
    "frame.note.bearing": (
        "A throat or a pad, a long and b wide, bears {ratio} fcu a b/γc. Dowels take any more.",
        "تتحمل الرقبة أو الوسادة، وطولها `a` وعرضها `b`، نسبة {ratio} من `fcu a b/γc`، وتأخذ الأشاير ما زاد.",
    ),
    "frame.note.splitting": (
        "The stirrups within one depth t of it carry a splitting force of {ratio} N (1 − a/t). So does the steel under a pad.",
        "تتحمل الكانات في مسافة `t` منها قوة انفلاق قدرها {ratio} من `N (1 − a/t)`، وكذلك الحديد تحت الوسادة.",
    ),
    "frame.table.hinges": ("Hinges", "المفاصل"),
    "frame.col.bearing": ("Bears", "تحمّل الارتكاز"),
    "frame.col.splitting": ("Splitting", "قوة الانفلاق"),
    "frame.col.by_stirrups": ("Stirrups carry", "تحمّل الكانات"),
    "frame.fault.bearing": (
        "{name}: the pad at {node} bears {strength}, and has {force}. Make the column deeper or wider.",
        "{name}: الوسادة عند {node} تتحمل {strength} وعليها {force}. زد عمق العمود أو عرضه.",
    ),
    "frame.fault.splitting": (
        "{name}: no stirrups hold the splitting at {node}. Make it deeper, or use stronger stirrups.",
        "{name}: لا كانات تكفي لمقاومة الانفلاق عند {node}. زد عمقه أو استخدم كانات أعلى رتبة.",
    ),
    "frame.fault.sagging_tie": (
        "The tie {name} sags {sag} with time, over its limit of {limit}. Hang it at least every {spacing}, on members added from the girder above.",
        "الشدّاد {name} يترخم مع الزمن {sag} والحد {limit}. علّقه كل {spacing} على الأكثر بأعضاء تضيفها من الكمرة التي فوقه.",
    ),
    "frame.head.deflection": ("Deflection", "الترخيم"),
    "frame.note.inertia": (
        "The structure is analysed again under its working loads, in their worst pattern, with the Ie of each member's drawn bars. A girder's Ie is that of its span, with 15% from each hogging end. The table gives it over the Ig of the rectangle.",
        "أُعيد تحليل المنشأ تحت أحمال التشغيل في أسوأ حالات تحميلها، بعزم القصور الفعال `Ie` لأسياخ كل عضو المرسومة. و`Ie` للكمرة من وسط بحرها مع 15% من كل طرف سالب العزم، وهو في الجدول منسوب إلى `Ig` للمستطيل.",
    ),
    "frame.note.creep": (
        "Time adds α times the dead load's own deflection.",
        "يضيف الزمن `α` مضروبًا في ترخيم الحمل الميت وحده.",
    ),
    "frame.note.sag_limits": (
        "The total is at most L/{span}, or L/{cantilever} for a cantilever. The live load's part is at most L/{live}.",
        "لا يزيد الترخيم الكلي على البحر ÷ {span}، أو ÷ {cantilever} للكابولي. ولا يزيد نصيب الحمل الحي على البحر ÷ {live}.",
    ),
    "frame.note.all_sustained": (
        "Ultimate and total loads do not tell their live part, so all of them counts as dead here.",
        "الأحمال القصوى والكلية لا يُعرف جزؤها الحي، فاعتُبرت كلها هنا ميتة.",
    ),
    "frame.table.deflection": ("Deflection below the supports", "الترخيم عن منسوب الركائز"),
    "frame.col.span": ("Span", "البحر"),
    "frame.col.total": ("Total", "الكلي"),
    "frame.col.limit": ("Limit", "الحد"),
    "frame.col.immediate": ("At once", "اللحظي"),
    "frame.col.by_live": ("By L", "من الحمل الحي"),
    "frame.warning.sag": (
        "{name} deflects {sag} with time, over its limit of {limit}. Deepen it, or camber it.",
        "{name} يترخم مع الزمن {sag} والحد {limit}. زد عمقه أو اعمل له تحديبًا.",
    ),
    "frame.warning.sag_bound": (
        "{name} deflects up to {sag} with time, over its limit of {limit}. Give the dead and live loads apart for a closer figure; or deepen it, or camber it.",
        "{name} يترخم مع الزمن حتى {sag} والحد {limit}. أدخل الحملين الميت والحي منفصلين لرقم أدق، أو زد عمقه، أو اعمل له تحديبًا.",
    ),
    "frame.warning.live_sag": (
        "{name} deflects {sag} under the live load, over its limit of {limit}. Deepen it.",
        "{name} يترخم تحت الحمل الحي {sag} والحد {limit}. زد عمقه.",
    ),
    "frame.warning.more_sags": (
        "These deflect too far as well: {names}.",
        "وهذه أيضًا يتعدى ترخيمها الحد: {names}.",
    ),
    "frame.head.drift": ("Drift under wind", "التمايل تحت الرياح"),
    "frame.note.drift": (
        "Under the working wind, with the stiffnesses of the analysis, a storey sways at most 1/{limit} of its height.",
        "تحت رياح التشغيل، وبجساءات التحليل، لا يزيد تمايل الدور على ارتفاعه ÷ {limit}.",
    ),
    "frame.table.drift": ("Storeys, from the lowest", "الأدوار من الأسفل"),
    "frame.col.storey": ("Columns", "الأعمدة"),
    "frame.col.drift": ("Sway ÷ height", "التمايل ÷ الارتفاع"),
    "frame.warning.drift": (
        "The storey of {names} sways {drift} of its height under wind, over {limit}. Stiffen it.",
        "دور {names} يتمايل تحت الرياح {drift} من ارتفاعه والحد {limit}. زد جساءته.",
    ),
    "unchecked.reversed_side_load": ("the side load reversed", "انعكاس الحمل الجانبي"),
    "unchecked.total_load": (
        "that a total load's live part is at most {share} of its dead part",
        "أن الجزء الحي من الحمل الكلي لا يزيد على {share} من جزئه الميت",
    ),
    "unchecked.unsplit_patterns": (
        "patterns of the live part of ultimate or total loads",
        "حالات تحميل الجزء الحي من الأحمال القصوى أو الكلية",
    ),
    "unchecked.seismic_live": (
        "that only {share} of the live load is there in an earthquake (see the building's use)",
        "أن الموجود من الحمل الحي وقت الزلزال {share} منه فقط (انظر استخدام المبنى)",
    ),
    "unchecked.seismic_drift": ("drift in an earthquake", "التمايل تحت الزلازل"),
    "unchecked.held_down": ("the holding down of {nodes}", "تثبيت {nodes} ضد الرفع"),
    "unchecked.held_sideways": (
        "that cross beams hold {names} sideways at least every {spacing}",
        "أن كمرات عرضية تمسك {names} جانبيًا كل {spacing} على الأكثر",
    ),
    "unchecked.held_sway": (
        "the change in the moments where the walls hold the sway (the analysis leaves it free)",
        "تغيّر العزوم حين تمنع الحوائط التمايل (التحليل يتركه حرًا)",
    ),
    "unchecked.sustained_live": (
        "that the live load does not stay on, as in a store ({names} would then deflect too far)",
        "أن الحمل الحي غير دائم كما في المخازن (وإلا تعدّى ترخيم {names} الحد)",
    ),
    "unchecked.live_patterns": ("patterns of live load", "حالات تحميل الحمل الحي"),
    "unchecked.self_weight": ("that the loads include the self-weight", "أن الأحمال تشمل الوزن الذاتي"),
    "unchecked.taken_as_short": (
        "buckling and sway (the columns are taken as short)",
        "الانبعاج والتمايل (اعتُبرت الأعمدة قصيرة)",
    ),
    "unchecked.held_across": (
        "that beams and bracing hold the joints across the frame",
        "أن الوصلات ممسوكة عموديًا على الإطار بكمرات وتقييد",
    ),
    "unchecked.lateral_loads": ("wind and earthquake (none was given)", "الرياح والزلازل (لم تُعطَ)"),
    "unchecked.couplers": ("the couplers' strength", "مقاومة الوصلات الميكانيكية"),
    "unchecked.brittle_finishes": ("deflection under brittle finishes", "الترخيم تحت التشطيبات الحساسة"),
    "unchecked.frame_footings": ("footings and pads", "القواعد والوسائد"),
    "unchecked.sideways_buckling": ("sideways buckling", "الانبعاج الجانبي"),
}
