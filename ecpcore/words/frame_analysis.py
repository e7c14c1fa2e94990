"""The sheet of a frame's analysis."""

WORDS = {
    "frame.stage.analysis": ("Analysing the frame", "تحليل الإطار"),
    "frame.stage.sheet": ("Writing the sheet", "كتابة النوتة الحسابية"),
    "result.frame.M_abs_max": ("Largest moment", "أكبر عزم"),
    "result.frame.Q_abs_max": ("Largest shear", "أكبر قوة قص"),
    "result.frame.N_abs_max": ("Largest normal force", "أكبر قوة محورية"),
    "frame.head.analysis": ("Analysis", "التحليل الإنشائي"),
    "frame.note.method": (
        "Stiffness method, first order, on the centre lines. Each member has the stiffness of its gross rectangle at full depth, axial strain included.",
        "طريقة الجساءة، تحليل من الدرجة الأولى على المحاور. جساءة كل عضو من قطاعه المستطيل الكامل بعمقه الكلي، مع الانفعال المحوري.",
    ),
    "frame.case.ultimate": ("Ultimate loads", "الأحمال القصوى"),
    "frame.case.dead": ("Dead loads", "الأحمال الميتة"),
    "frame.case.live": ("Live loads", "الأحمال الحية"),
    "frame.case.total": ("Total working loads", "أحمال التشغيل الكلية"),
    "frame.note.factor": ("{kind} × {factor}", "{kind} × {factor}"),
    "frame.note.self_weight": (
        "The self-weight is added to the dead load, at 25 kN/m³ (2.5 t/m³).",
        "أُضيف الوزن الذاتي إلى الحمل الميت بكثافة `25 kN/m³ (2.5 t/m³)`.",
    ),
    "frame.note.no_self_weight": (
        "The self-weight is not added: the loads are taken to include it.",
        "لم يُضَف الوزن الذاتي، وتُعتبر الأحمال شاملة له.",
    ),
    "frame.note.live_together": (
        "The envelope takes all the live load on, and all of it off. It is not patterned.",
        "الغلاف يشمل وجود الحمل الحي كله وغيابه كله، دون حالات تحميل جزئية.",
    ),
    "frame.note.live_patterned": (
        "The live load is patterned: the envelope is the worst of {count} combinations at each point.",
        "الحمل الحي بحالات تحميل: الغلاف هو الأسوأ من {count} حالة عند كل نقطة.",
    ),
    "frame.note.least_dead": (
        "Each combination is also taken with the dead load × {factor}.",
        "أُخذت كل حالة أيضًا مع ضرب الحمل الميت في {factor}.",
    ),
    "frame.note.full_dead": (
        "A reduced dead load, which matters where it steadies the structure, is not among the combinations.",
        "الحالات لا تشمل تخفيض الحمل الميت، وهو مهم إذا كان يزيد اتزان المنشأ.",
    ),
    "frame.note.signs": (
        "M > 0 puts in tension the right side of a member, walking from its start. N > 0 is compression. End moments are with all loads on; the others are the envelope's.",
        "العزم الموجب يشد الجانب الأيمن للعضو عند السير من بدايته، والقوة المحورية الموجبة ضغط. عزوم الأطراف مع كل الأحمال، والباقي من الغلاف.",
    ),
    "frame.note.more_rows": (
        "The first {shown} of {count} members are listed. The CSV file has them all.",
        "يظهر أول {shown} من {count} عضوًا، وكلها في ملف CSV.",
    ),
    "frame.note.assumed_depth": (
        "Members with no depth were analysed with t = 2b: {names}. Give their depths, since they share out the moments.",
        "حُلّلت الأعضاء التي لم يُذكر عمقها بفرض `t = 2b`: {names}. أدخل أعماقها لأنها تحدد توزيع العزوم.",
    ),
    "frame.note.analysis_only": (
        "Analysis only: no section was designed or checked.",
        "تحليل فقط: لم يُصمَّم أو يُراجَع أي قطاع.",
    ),
    "frame.all_loads": ("all loads", "كل الأحمال"),
    "frame.least": ("least", "الأصغر"),
    "frame.greatest": ("greatest", "الأكبر"),
    "frame.table.reactions": (
        "Ultimate reactions (x right, y up, anticlockwise)",
        "ردود الأفعال القصوى (`x` يمينًا، `y` إلى أعلى، عكس عقارب الساعة)",
    ),
    "frame.table.equilibrium": (
        "Equilibrium with all loads on; moments about {node}",
        "الاتزان مع كل الأحمال، والعزوم حول {node}",
    ),
    "frame.table.members": ("Ultimate member forces", "القوى الداخلية القصوى للأعضاء"),
    "frame.check.equilibrium": ("The reactions balance the loads", "ردود الأفعال تتزن مع الأحمال"),
    "frame.col.support": ("Support", "الركيزة"),
    "frame.col.loading": ("Loading", "التحميل"),
    "frame.col.loads": ("Loads", "الأحمال"),
    "frame.col.reactions": ("Reactions", "ردود الأفعال"),
    "frame.col.sum": ("Sum", "المجموع"),
    "frame.col.member": ("Member", "العضو"),
    "frame.col.M_start": ("M at start", "العزم عند البداية"),
    "frame.col.M_end": ("M at end", "العزم عند النهاية"),
    "frame.col.M_max": ("Greatest M", "أكبر عزم"),
    "frame.col.M_min": ("Least M", "أصغر عزم"),
    "frame.col.Q_abs_max": ("Greatest Q", "أكبر قص"),
    "frame.col.N_max": ("Greatest N", "أكبر قوة محورية"),
    "frame.col.N_min": ("Least N", "أصغر قوة محورية"),
    "frame.warning.uplift": (
        "Support {node} must hold the structure down, with up to {force}.",
        "الركيزة {node} معرّضة لقوة رفع تصل إلى {force}.",
    ),
    "frame.warning.flexible": (
        "Joint {node} moves {distance}: the frame is very flexible, or nearly a mechanism, and a first-order analysis understates its moments.",
        "النقطة {node} تتحرك {distance}: الإطار مرن جدًا أو قريب من عدم الاتزان، والتحليل من الدرجة الأولى يعطي عزومًا أقل من الحقيقة.",
    ),
    "frame.download.forces": ("Member forces (CSV)", "القوى الداخلية للأعضاء (CSV)"),
    "frame.figure.loads": (
        "Loads as given (D dead, L live, T total, otherwise ultimate), and the ultimate reactions with all of them on",
        "الأحمال كما أُدخلت (D ميت، L حي، T كلي، والباقي أقصى) وردود الأفعال القصوى مع كل الأحمال",
    ),
    "frame.figure.moment": (
        "Ultimate bending moments, on the tension side ({unit})",
        "عزوم الانحناء القصوى، جهة الشد ({unit})",
    ),
    "frame.figure.shear": ("Ultimate shear forces ({unit})", "قوى القص القصوى ({unit})"),
    "frame.figure.normal": (
        "Ultimate normal forces, compression positive ({unit})",
        "القوى المحورية القصوى، والضغط موجب ({unit})",
    ),
}
