"""A frame's sizes, sections, shear and proof."""

WORDS = {
    "frame.stage.design": ("Designing the members", "تصميم الأعضاء"),
    "frame.role.girder": ("Girder", "الكمرة"),
    "frame.role.column": ("Column", "العمود"),
    "frame.role.cantilever": ("Cantilever", "الكابولي"),
    "frame.role.link": ("Link", "العضو الرابط"),
    "frame.head.sizes": ("Sizes", "الأبعاد"),
    "frame.note.sizing": (
        "A girder is sized as a rectangle at its largest moment, and keeps that depth. A column is sized at its own; under {ratio} of its girder's depth it takes the girder's. A cantilever is sized at its root, and a link is b × b.",
        "يُحدَّد عمق الكمرة كقطاع مستطيل عند أكبر عزم ويثبت على طولها. ويُحدَّد عمق العمود عند أكبر عزم له، فإن قلّ عن {ratio} من عمق الكمرة أخذ عمقها. والكابولي عند بدايته، والعضو الرابط `b × b`.",
    ),
    "frame.note.beam_sizing": (
        "The largest hogging moment sets the depth, as a rectangle. A single span is sized as a rectangle at its largest moment.",
        "أكبر عزم سالب يحدد العمق كقطاع مستطيل. وفي البحر الواحد يُحدَّد العمق كقطاع مستطيل عند أكبر عزم.",
    ),
    "frame.note.tapers": (
        "A member tapers to about half its depth at a hinge. A cantilever's tip is the largest of t/2, t − Lc/3 and the spacing ÷ 12. Either is kept deeper where its forces ask for it.",
        "يُسلَب العضو إلى نحو نصف عمقه عند المفصلة. وعمق طرف الكابولي هو الأكبر من `t/2` و`t − Lc/3` والمسافة بين الإطارات ÷ 12. ويُزاد أيهما إذا تطلبت القوى ذلك.",
    ),
    "frame.table.sizes": ("Members", "الأعضاء"),
    "frame.col.role": ("Kind", "النوع"),
    "frame.col.size": ("Size", "الأبعاد"),
    "frame.col.how": ("Depth", "العمق"),
    "frame.col.rounds": ("Depths analysed", "الأعماق التي حُلّلت"),
    "frame.how.given": ("given", "مُعطى"),
    "frame.how.sized": ("by the rules", "حسب القواعد"),
    "frame.how.deepened": ("deepened until it passed", "زيد حتى أصبح آمنًا"),
    "frame.note.rounds": (
        "The structure was analysed {count} times, until the depths settled. Every force on this sheet is from the last analysis.",
        "حُلّل المنشأ {count} مرات حتى استقرت الأعماق، وكل القوى هنا من التحليل الأخير.",
    ),
    "frame.head.sections": ("Critical sections", "القطاعات الحرجة"),
    "frame.note.sections": (
        "Each member's ends and peaks, for each face in tension, with the first-order forces on the centre line. Each opens as its own sheet. Places with the same bars share a number, and a row too if their moments and As are within 2%. The drawn bars may be more than As where members share them. Sizes are in {unit}, and U is the utilisation. Distances are from a girder's left end or a column's foot.",
        "أطراف كل عضو وقمم عزومه لكل وجه مشدود، بقوى الدرجة الأولى عند المحاور، ويُفتح كل منها في نوتة مستقلة. للمواضع المتماثلة التسليح رقم واحد، وصف واحد أيضًا إذا لم يتعدَّ فرق عزومها وحديدها 2%. وقد تزيد الأسياخ المرسومة عن `As` إذا اشترك فيها عضوان. الأبعاد بوحدة {unit}، و`U` نسبة الاستغلال. والمسافات من الطرف الأيسر للكمرة أو من أسفل العمود.",
    ),
    "frame.table.sections": ("Summary of sections", "ملخص القطاعات"),
    "frame.section": ("{number}: {place}", "{number}: {place}"),
    "frame.at_node": ("{name} at {node}", "{name} عند {node}"),
    "frame.at_station": ("{name} at {at}", "{name} عند {at}"),
    "frame.zone": ("{name}, {reach}", "{name}، {reach}"),
    "frame.col.section": ("Section", "القطاع"),
    "frame.col.place": ("Place", "الموضع"),
    "frame.col.bars": ("Main bars", "الحديد الرئيسي"),
    "frame.col.stirrups": ("Stirrups", "الكانات"),
    "frame.head.slenderness": ("Slenderness and sway", "النحافة والتمايل"),
    "frame.note.slenderness": (
        "λ is on the full section. In the frame's plane the ends are read from the joints. Across it the columns are taken as braced, and held by beams at each joint. A girder is checked too where its compression is not negligible and buckling would add a tenth to its moment; a slab holds it sideways.",
        "حُسبت `λ` على القطاع الكامل. في مستوى الإطار تؤخذ حالة الأطراف من الوصلات، وفي الاتجاه العمودي تُعتبر الأعمدة مقيدة وممسوكة بكمرات عند كل وصلة. وتُراجع الكمرة أيضًا إذا كان ضغطها غير مهمل وكان الانبعاج يزيد عزمها بالعُشر، والبلاطة تقيدها جانبيًا.",
    ),
    "frame.table.slenderness": ("Compressed members", "العناصر المضغوطة"),
    "frame.col.direction": ("Direction", "الاتجاه"),
    "frame.col.height": ("Clear height", "الارتفاع الخالص"),
    "frame.col.ends": ("Ends", "الأطراف"),
    "frame.braced": ("braced; conditions {first} and {second}", "مقيد؛ الحالتان {first} و{second}"),
    "frame.unbraced": ("unbraced; conditions {first} and {second}", "غير مقيد؛ الحالتان {first} و{second}"),
    "frame.along": ("in the plane", "في المستوى"),
    "frame.across": ("across", "عمودي عليه"),
    "frame.short": ("short", "قصير"),
    "frame.too_slender": ("too slender", "نحيف أكثر من المسموح"),
    "frame.note.slender_proof": (
        "A slender member's drawn bars are also proved, along its length, for its design moments with Madd in both directions. Its section's own sheet has the first-order forces.",
        "تُراجَع أسياخ العضو النحيف المرسومة على طوله لعزوم التصميم مع `Madd` في الاتجاهين. ونوتة قطاعه بقوى الدرجة الأولى.",
    ),
    "frame.head.shear": ("Shear", "القص"),
    "frame.note.shear": (
        "Checked along every member, up to the centre lines, at the depth of the drawn bars. Tapers and axial tension are taken into account; the help of axial compression is not. Each zone opens as the sheet of its worst place.",
        "رُوجع القص على طول كل عضو حتى المحاور بعمق الأسياخ المرسومة، مع أخذ السَّلْب والشد المحوري في الاعتبار وإهمال فائدة الضغط المحوري. وتُفتح كل منطقة في نوتة أسوأ موضع فيها.",
    ),
    "frame.table.shear": ("Stirrup zones", "مناطق الكانات"),
    "frame.col.zone": ("Zone", "المنطقة"),
    "frame.head.proof": ("Proof of the drawn bars", "التحقق من الأسياخ المرسومة"),
    "frame.note.proof": (
        "The drawn bars are cut at least every 100 mm, at every peak and at every bar's end. Each cut is checked by strain compatibility, at its own depth, for every combination of M with N. A bar counts in proportion to its anchorage, and in full from Ld on, or from the end of its lap.",
        "تُقطع الأسياخ المرسومة كل 100 مم على الأكثر وعند كل قمة وكل نهاية سيخ، ويُراجَع كل قطاع بتوافق الانفعالات عند عمقه لكل حالات العزم مع القوة المحورية. ويُحسب السيخ بنسبة طول تماسكه، وكاملًا بعد `Ld` أو بعد نهاية وصلته.",
    ),
    "frame.note.stopped_bars": (
        "A stopped bar runs Ld + {share} d past its critical section, and the larger of d and {share} d + {diameters} φ past the point where it is no longer needed.",
        "يمتد السيخ المتوقف بعد قطاعه الحرج مسافة `Ld` مضافًا إليها {share} من `d`، وبعد نقطة الاستغناء عنه الأكبر من `d` ومن {share} من `d` مضافًا إليها {diameters} مرات القطر.",
    ),
    "frame.note.curtailment": (
        "Bars are curtailed by the moment of resistance. Each also runs at least Ld past the point where it is no longer needed.",
        "أُوقفت الأسياخ بطريقة عزم المقاومة، ويمتد كل سيخ بعد نقطة الاستغناء عنه مسافة `Ld` على الأقل أيضًا.",
    ),
    "frame.note.strengthened": (
        "The hand method's bars fell short in {names}, so bars were added or made longer there.",
        "لم تكفِ أسياخ الطريقة اليدوية في {names}، فزيدت الأسياخ أو أطوالها.",
    ),
    "frame.table.proof": ("The worst cut of each member", "أسوأ قطاع في كل عضو"),
    "frame.col.worst": ("Worst cut", "أسوأ قطاع"),
    "frame.check.proof": (
        "The drawn bars carry the envelope at every cut",
        "الأسياخ المرسومة تتحمل الغلاف عند كل قطاع",
    ),
    "frame.fault.section": ("{name}: {reason}", "{name}: {reason}"),
    "frame.fault.shear": ("{name}, in shear: {reason}", "{name}، في القص: {reason}"),
    "frame.fault.strength": (
        "{name}: the bars that can be drawn do not carry the forces at {at} from {node}.",
        "{name}: الأسياخ التي يمكن رسمها لا تتحمل القوى على بعد {at} من {node}.",
    ),
    "frame.fault.fit": (
        "{name}: the bars do not fit. Make it wider or deeper.",
        "{name}: الأسياخ لا يتسع لها القطاع. زد عرضه أو عمقه.",
    ),
    "frame.fault.dowels": (
        "{name}: the dowels that its hinge needs do not fit across it. Make it wider or deeper.",
        "{name}: الأشاير اللازمة للمفصلة لا يتسع لها عرضه. زد عرضه أو عمقه.",
    ),
    "frame.fault.maximum": (
        "{name}: the drawn bars are more than a column's maximum.",
        "{name}: الأسياخ المرسومة تزيد عن الحد الأقصى للأعمدة.",
    ),
    "frame.fault.cover": (
        "{name}: a bar cannot be anchored inside the concrete with its cover. Give the joint more room, or use smaller bars.",
        "{name}: تعذّر ربط أحد الأسياخ داخل الخرسانة مع الحفاظ على الغطاء. كبّر الوصلة أو استخدم قطرًا أصغر.",
    ),
    "frame.fault.slender_along": (
        "{name} is too slender in the frame's plane (λ = {ratio}). Make it deeper.",
        "{name} نحيف أكثر من المسموح في مستوى الإطار (`λ` = {ratio}). زد عمقه.",
    ),
    "frame.fault.slender_across": (
        "{name} is too slender across the frame (λ = {ratio}). Make it wider, or hold it with beams.",
        "{name} نحيف أكثر من المسموح عموديًا على الإطار (`λ` = {ratio}). زد عرضه أو امسكه بكمرات.",
    ),
    "frame.fault.cure": ("These depths would work: {depths}.", "هذه الأعماق تكفي: {depths}."),
    "frame.warning.deep": (
        "{name} works as a deep beam: its clear length is {clear}, for d = {d}. It was designed as an ordinary beam: check it as what it is.",
        "{name} يعمل ككمرة عميقة: طوله الخالص {clear} وعمقه الفعال {d}. وقد صُمّم ككمرة عادية، فراجعه على هذا الأساس.",
    ),
    "frame.error.too_large": (
        "The design takes up to {limit} members, {length} long in all. Choose “Analysis only” for this frame.",
        "التصميم متاح حتى {limit} عضوًا بطول كلي {length}. اختر «تحليل فقط» لهذا الإطار.",
    ),
    "frame.error.too_small": (
        "{name} is too small to reinforce: it must be at least {length} long, and {size} wide and deep. Enlarge it, or choose “Analysis only”.",
        "{name} أصغر من أن يُسلَّح: أقل طول {length} وأقل عرض وعمق {size}. كبّره أو اختر «تحليل فقط».",
    ),
    "frame.error.clash": (
        "{first} and {second} overlap or cross with no node between them. Join them at a node, or choose “Analysis only”.",
        "{first} و{second} متداخلان أو متقاطعان دون نقطة بينهما. صِلهما عند نقطة أو اختر «تحليل فقط».",
    ),
    "frame.role.tie": ("Tie", "الشدّاد"),
    "frame.role.corbel": ("Corbel", "الكابولي القصير"),
    "frame.how.stiffened": ("deepened for deflection or drift", "زيد للترخيم أو التمايل"),
    "frame.note.ties": (
        "Designed as ties, from b × b and with no slab: {names}.",
        "صُمّمت كشدّادات، بدءًا من `b × b` ودون بلاطة: {names}.",
    ),
    "frame.note.untapered.weak": (
        "A taper failed a check, and so was left out, in {names}.",
        "لم يجتز السَّلْب أحد الفحوص فأُلغي في {names}.",
    ),
    "frame.note.untapered.slender": (
        "{name} is not tapered, because it is slender or steadies a slender storey (λ is {along} in the plane and {across} across it).",
        "لم يُسلَب {name} لأنه نحيف أو يسند دورًا نحيفًا (`λ` = {along} في المستوى و{across} عموديًا عليه).",
    ),
    "frame.note.bars_for_buckling": (
        "Slenderness added steel to {names}, beyond what the sections' own sheets ask for.",
        "أضافت النحافة حديدًا إلى {names} فوق ما تطلبه نوت قطاعاتها.",
    ),
    "frame.table.drawn": ("The sections as drawn", "القطاعات كما رُسمت"),
    "frame.col.combination": ("Governed by", "التركيب الحاكم"),
    "frame.all_round": ("{bars} in all", "{bars} إجمالًا"),
    "frame.places": ("{first}; {second}", "{first}؛ {second}"),
    "frame.more_places": ("{places}; and {count} more", "{places}؛ ومواضع أخرى عددها {count}"),
    "frame.warning.corbel": (
        "{name} is a corbel: it reaches {clear} from the face, for d = {d}. It was designed as a cantilever: check it for shear friction, and add its horizontal stirrups.",
        "{name} كابولي قصير: يبرز {clear} عن الوجه وعمقه الفعال {d}. وقد صُمّم ككابولي عادي، فراجعه لقص الاحتكاك وأضف كاناته الأفقية.",
    ),
    "frame.error.corbel": (
        "{name} cannot be a corbel, since it has no free end.",
        "لا يصح أن يكون {name} كابوليًا قصيرًا، فليس له طرف حر.",
    ),
    "frame.warning.self_weight": (
        "The depths of {names} were chosen here, and their weight was not added. Turn the self-weight on, unless your loads allow for it.",
        "اختيرت أعماق {names} هنا ولم يُضَف وزنها. فعّل الوزن الذاتي ما لم تكن أحمالك شاملة له.",
    ),
    "frame.warning.heavy_self_weight": (
        "{text} The beams alone weigh {share} of the load.",
        "{text} وزن الكمرات وحدها {share} من الحمل.",
    ),
}
