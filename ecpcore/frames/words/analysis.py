"""A frame's model and its analysis."""

WORDS = {
    "frame.stage.sheet": ("Writing the sheet", "كتابة النوتة الحسابية"),
    "frame.head.model": ("Geometry and loads", "الأبعاد والأحمال"),
    "frame.table.nodes": ("Nodes", "النقاط"),
    "frame.table.layout": ("Members", "الأعضاء"),
    "frame.table.loads": ("Loads, before their factors", "الأحمال قبل ضربها في معاملاتها"),
    "frame.note.first_rows": (
        "Each table lists only its first {shown} rows.",
        "يظهر من كل جدول أول {shown} صفًا فقط.",
    ),
    "frame.col.node": ("Node", "النقطة"),
    "frame.col.from": ("From", "من"),
    "frame.col.to": ("To", "إلى"),
    "frame.col.hinges": ("Hinged at", "مفصلة عند"),
    "frame.col.on": ("On", "على"),
    "frame.col.load": ("Load", "الحمل"),
    "frame.col.acting": ("Acting", "الاتجاه"),
    "frame.per.down": ("down", "إلى أسفل"),
    "frame.per.length": ("down, per length", "إلى أسفل، على الطول"),
    "frame.per.plan": ("down, per plan", "إلى أسفل، على المسقط"),
    "frame.per.normal": ("normal", "عمودي على العضو"),
    "frame.support.hinged": ("hinged", "مفصلية"),
    "frame.support.fixed": ("fixed", "مثبّتة"),
    "frame.support.roller": ("roller", "منزلقة"),
    "frame.head.analysis": ("Analysis", "التحليل الإنشائي"),
    "frame.note.method": (
        "Stiffness method, first order, on the centre lines, axial strain included. A tapered member has its real stiffness and weight.",
        "طريقة الجساءة، تحليل من الدرجة الأولى على المحاور مع الانفعال المحوري. وللعضو المسلوب جساءته ووزنه الفعليان.",
    ),
    "frame.case.ultimate": ("Ultimate loads", "الأحمال القصوى"),
    "frame.case.dead": ("Dead loads", "الأحمال الميتة"),
    "frame.case.live": ("Live loads", "الأحمال الحية"),
    "frame.case.total": ("Total working loads", "أحمال التشغيل الكلية"),
    "frame.note.self_weight": (
        "The self-weight is added to the dead load, at 25 kN/m³ (2.5 t/m³).",
        "أُضيف الوزن الذاتي إلى الحمل الميت بكثافة `25 kN/m³ (2.5 t/m³)`.",
    ),
    "frame.note.no_self_weight": (
        "The self-weight is not added: the loads are taken to include it.",
        "لم يُضَف الوزن الذاتي، وتُعتبر الأحمال شاملة له.",
    ),
    "frame.note.live_together": (
        "The envelope takes the live load on and off as a whole, but for loads that oppose each other.",
        "الغلاف يشمل وجود الحمل الحي كله وغيابه كله، إلا الأحمال المتعاكسة فتؤخذ منفصلة.",
    ),
    "frame.note.live_patterned": (
        "The live load is patterned: each of its {count} parts is on or off, whichever is worse at each point. Loads that oppose each other are separate parts.",
        "الحمل الحي بحالات تحميل: كل جزء من أجزائه، وعددها {count}، موجود أو غائب أيهما أسوأ عند كل نقطة. والأحمال المتعاكسة أجزاء منفصلة.",
    ),
    "frame.note.signs": (
        "M > 0 puts in tension the right side of a member, walking from its start. N > 0 is compression. End moments are with all gravity loads on; the others are the envelope's.",
        "العزم الموجب يشد الجانب الأيمن للعضو عند السير من بدايته، والقوة المحورية الموجبة ضغط. عزوم الأطراف مع كل الأحمال عدا الرياح والزلازل، والباقي من الغلاف.",
    ),
    "frame.note.more_rows": (
        "The first {shown} of {count} members are listed. The CSV file has them all.",
        "يظهر أول {shown} من {count} عضوًا، وكلها في ملف CSV.",
    ),
    "frame.all_loads": ("combination 1", "التركيب 1"),
    "frame.least": ("least", "الأصغر"),
    "frame.greatest": ("greatest", "الأكبر"),
    "frame.table.reactions": (
        "Ultimate reactions (x right, y up, anticlockwise)",
        "ردود الأفعال القصوى (`x` يمينًا، `y` إلى أعلى، عكس عقارب الساعة)",
    ),
    "frame.table.equilibrium": (
        "Equilibrium in combination 1; moments about {node}",
        "الاتزان في التركيب 1، والعزوم حول {node}",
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
    "frame.error.row": ("{place}: {problem}", "{place}: {problem}"),
    "frame.error.off_member": (
        "The load at {at} is off {name}, which is {length} long. Measure along it, from its start.",
        "الحمل عند {at} خارج {name} وطوله {length}. قِس على طوله من بدايته.",
    ),
    "frame.error.backwards": (
        "The load's start must come before its end.",
        "يجب أن تسبق بداية الحمل نهايته.",
    ),
    "frame.error.no_length": (
        "The member has no length. Join two nodes that are apart.",
        "العضو بلا طول. صِل بين نقطتين متباعدتين.",
    ),
    "frame.error.loose": (
        "No member meets this node. Join it or remove it.",
        "لا يتصل بهذه النقطة أي عضو. صِلها أو احذفها.",
    ),
    "frame.error.no_loads": (
        "There is no load. Enter one, or add the self-weight.",
        "لا يوجد حمل. أدخل حملًا أو أضف الوزن الذاتي.",
    ),
    "frame.error.mechanism": (
        "The frame is a mechanism: joint {node} is free to move. Add a support or a member, or remove a release.",
        "الإطار غير متزن: النقطة {node} حرة الحركة. أضف ركيزة أو عضوًا، أو احذف مفصلة.",
    ),
    "frame.error.moment_on_pin": (
        "Joint {node} is free to turn under its moment, since every member there is hinged. Remove a release or the moment.",
        "النقطة {node} حرة الدوران تحت عزمها لأن كل أعضائها مفصلية. احذف مفصلة أو احذف العزم.",
    ),
    "frame.error.pattern": (
        "There are too many live loads to pattern on a frame of this size. Put them in fewer groups, or turn patterning off.",
        "الأحمال الحية أكثر من أن تُؤخذ لها حالات تحميل في إطار بهذا الحجم. اجمعها في مجموعات أقل أو أوقف حالات التحميل.",
    ),
    "frame.note.gross": (
        "Each member has the stiffness of its gross rectangle.",
        "جساءة كل عضو من قطاعه المستطيل الكامل.",
    ),
    "frame.note.cracked": (
        "For cracking, columns take {column} Ig and beams {beam} Ig. The Ig of a frame's T girder takes {flange} of its flange's width.",
        "لمراعاة الشروخ تأخذ الأعمدة {column} من `Ig` والكمرات {beam} منه. ويُحسب `Ig` لكمرة الإطار ذات الشفة بنسبة {flange} من عرض شفتها.",
    ),
    "frame.note.pulled": (
        "Tension may crack {names} right through. The frame is analysed both uncracked and with the steel's stiffness alone there, and designed for the worse.",
        "قد يشرخ الشد {names} بكامل القطاع، فحُلّل الإطار مرة دون شروخ ومرة بجساءة الحديد وحده فيها، وصُمّم على الأسوأ.",
    ),
    "frame.case.wind": ("Wind", "الرياح"),
    "frame.case.seismic": ("Earthquake", "الزلازل"),
    "frame.case.grouped": ("{case} ({group})", "{case} ({group})"),
    "frame.note.combinations": (
        "The combinations (D dead, L live, T total, U ultimate, W wind, S earthquake):",
        "تراكيب الأحمال (`D` ميت، `L` حي، `T` كلي، `U` أقصى، `W` رياح، `S` زلازل):",
    ),
    "frame.combination": ("({number}) {formula}", "({number}) {formula}"),
    "frame.note.total": (
        "A total load's factor holds only while its live part is at most {share} of its dead part.",
        "معامل الحمل الكلي صالح فقط ما دام جزؤه الحي لا يزيد على {share} من جزئه الميت.",
    ),
    "frame.note.unsplit_lateral": (
        "Against wind or earthquake, an ultimate or a total load is also taken as its least dead part, for a live part of {share} of that.",
        "مع الرياح أو الزلازل يؤخذ الحمل الأقصى أو الكلي أيضًا بأقل جزء ميت فيه، بفرض جزء حي يساوي {share} منه.",
    ),
    "frame.loading": ("{formula}", "{formula}"),
    "frame.loading.pattern": ("{loading}; L on {places}", "{loading}؛ الحمل الحي على {places}"),
    "frame.loading.cracked_ties": ("{loading}; ties cracked", "{loading}؛ الشدّادات مشروخة"),
    "frame.loading.p_delta": ("{loading}; with P-Delta", "{loading}؛ مع أثر `P-Δ`"),
    "frame.loading.storey_sway": ("{loading}; with the storey's δ", "{loading}؛ مع تمايل الدور"),
    "frame.loading.buckling": ("A slender column's design moments", "عزوم تصميم العمود النحيف"),
    "frame.table.working": ("Working reactions, for the footings", "ردود أفعال التشغيل، لتصميم القواعد"),
    "frame.table.displacements": (
        "Elastic displacements under the working dead and live loads",
        "الإزاحات المرنة تحت أحمال التشغيل الميتة والحية",
    ),
    "frame.col.rotation": ("Rotation (rad)", "الدوران (راديان)"),
    "frame.note.ultimate_at_work": (
        "An ultimate load's working value is taken as itself ÷ {factor}.",
        "قيمة التشغيل للحمل الأقصى مأخوذة بقسمته على {factor}.",
    ),
    "frame.warning.one_way": (
        "The side load acts one way only. If it is wind, give it as W, or in the tables with the case “wind”, and it will be reversed.",
        "الحمل الجانبي يؤثر في اتجاه واحد فقط. إن كان رياحًا فأدخله في `W`، أو في الجداول بحالة «رياح»، ليؤخذ في الاتجاهين.",
    ),
    "frame.warning.unpatterned": (
        "The frame is too large for its live load to be patterned, so that was taken as a whole.",
        "الإطار أكبر من أن تُؤخذ له حالات تحميل، فأُخذ الحمل الحي كله معًا.",
    ),
    "frame.error.groups": (
        "Give at most {limit} groups of wind and earthquake loads.",
        "أدخل {limit} مجموعة على الأكثر من أحمال الرياح والزلازل.",
    ),
    "frame.error.group": (
        "Only live, wind and earthquake loads have groups. Change the case, or clear the group.",
        "المجموعات للأحمال الحية والرياح والزلازل فقط. غيّر الحالة أو امسح المجموعة.",
    ),
    "frame.error.slab": (
        "A member is said to have a slab. Enter its thickness.",
        "ذُكر أن على أحد الأعضاء بلاطة. أدخل سمكها.",
    ),
    "frame.figure.ultimate.loads": (
        "Loads as given (D dead, L live, T total, W wind, S earthquake, otherwise ultimate), and the ultimate reactions to all but W and S",
        "الأحمال كما أُدخلت (`D` ميت، `L` حي، `T` كلي، `W` رياح، `S` زلازل، والباقي أقصى) وردود الأفعال القصوى دون الرياح والزلازل",
    ),
    "frame.figure.working.loads": (
        "Loads as given (D dead, L live, T total, W wind, S earthquake, otherwise ultimate), and the working reactions to all but W and S",
        "الأحمال كما أُدخلت (`D` ميت، `L` حي، `T` كلي، `W` رياح، `S` زلازل، والباقي أقصى) وردود أفعال التشغيل دون الرياح والزلازل",
    ),
    "frame.figure.ultimate.moment": (
        "Ultimate bending moments, on the tension side ({unit})",
        "عزوم الانحناء القصوى، جهة الشد ({unit})",
    ),
    "frame.figure.ultimate.shear": ("Ultimate shear forces ({unit})", "قوى القص القصوى ({unit})"),
    "frame.figure.ultimate.normal": (
        "Ultimate normal forces, compression positive ({unit})",
        "القوى المحورية القصوى، والضغط موجب ({unit})",
    ),
    "frame.figure.working.moment": (
        "Working bending moments, on the tension side ({unit})",
        "عزوم الانحناء تحت أحمال التشغيل، جهة الشد ({unit})",
    ),
    "frame.figure.working.shear": ("Working shear forces ({unit})", "قوى القص تحت أحمال التشغيل ({unit})"),
    "frame.figure.working.normal": (
        "Working normal forces, compression positive ({unit})",
        "القوى المحورية تحت أحمال التشغيل، والضغط موجب ({unit})",
    ),
    "frame.figure.deflected": (
        "Elastic deflected shape under the working dead and live loads, enlarged (mm)",
        "الشكل المرن تحت أحمال التشغيل الميتة والحية، مكبَّرًا (مم)",
    ),
    "frame.figure.deflected_with_wind": (
        "Elastic deflected shape under the working dead and live loads, enlarged; dashed with wind too (mm)",
        "الشكل المرن تحت أحمال التشغيل الميتة والحية، مكبَّرًا، والمتقطع مع الرياح (مم)",
    ),
}
