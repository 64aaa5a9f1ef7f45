<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="uk_UA" sourcelanguage="en">
<context>
<name>Diecut</name>
<message>
<source>&amp;About Diecut…</source>
<translation>&amp;Про Diecut…</translation>
</message>
<message>
<source>&amp;Compare</source>
<translation>&amp;Порівняння</translation>
</message>
<message>
<source>&amp;Copy the drawing</source>
<translation>&amp;Копіювати рисунок</translation>
</message>
<message>
<source>&amp;Design</source>
<translation>П&amp;роєкт</translation>
</message>
<message>
<source>&amp;Edit</source>
<translation>&amp;Зміни</translation>
</message>
<message>
<source>&amp;Export</source>
<translation>&amp;Експорт</translation>
</message>
<message>
<source>&amp;File</source>
<translation>&amp;Файл</translation>
</message>
<message>
<source>&amp;Find a parameter</source>
<translation>З&amp;найти параметр</translation>
</message>
<message>
<source>&amp;Help</source>
<translation>&amp;Довідка</translation>
</message>
<message>
<source>&amp;Name the design…</source>
<translation>&amp;Назвати проєкт…</translation>
</message>
<message>
<source>&amp;Open a baseline…</source>
<translation>&amp;Відкрити еталон…</translation>
</message>
<message>
<source>&amp;Open…</source>
<translation>&amp;Відкрити…</translation>
</message>
<message>
<source>&amp;Optimise…</source>
<translation>&amp;Оптимізувати…</translation>
</message>
<message>
<source>&amp;Pin this design as the baseline</source>
<translation>&amp;Закріпити цей проєкт як еталон</translation>
</message>
<message>
<source>&amp;Quit</source>
<translation>Ви&amp;йти</translation>
</message>
<message>
<source>&amp;Redo</source>
<translation>&amp;Повторити</translation>
</message>
<message>
<source>&amp;Remove the baseline</source>
<translation>&amp;Прибрати еталон</translation>
</message>
<message>
<source>&amp;Save</source>
<translation>&amp;Зберегти</translation>
</message>
<message>
<source>&amp;Shop</source>
<translation>&amp;Цех</translation>
</message>
<message>
<source>&amp;Sizing…</source>
<translation>&amp;Добір параметрів…</translation>
</message>
<message>
<source>&amp;Tolerance study…</source>
<translation>Аналіз &amp;допусків…</translation>
</message>
<message>
<source>&amp;Undo</source>
<translation>&amp;Скасувати</translation>
</message>
<message>
<source>&amp;Validation…</source>
<translation>&amp;Валідація…</translation>
</message>
<message>
<source>&amp;Vibration…</source>
<translation>&amp;Коливання…</translation>
</message>
<message>
<source>&amp;View</source>
<translation>&amp;Вигляд</translation>
</message>
<message>
<source>--assign takes a group from 1 to {count} and one of: {kinds}.</source>
<translation>--assign приймає номер групи від 1 до {count} і одне зі значень: {kinds}.</translation>
</message>
<message>
<source>--count-bridges counts the gaps at bridges as rule.</source>
<translation>--count-bridges зараховує розриви на перемичках до лінійок.</translation>
</message>
<message>
<source>--json and --csv - cannot share standard output; give --csv a file.</source>
<translation>--json і --csv - не можуть ділити стандартний вивід; задайте для --csv файл.</translation>
</message>
<message>
<source>--pick takes a row from 1 to {count}.</source>
<translation>--pick приймає номер рядка від 1 до {count}.</translation>
</message>
<message>
<source>--sheet takes a sheet that has a table: {names}.</source>
<translation>--sheet приймає аркуш, на якому є таблиця: {names}.</translation>
</message>
<message>
<source>--vary {key} needs its bounds, as {key}=LOW:HIGH.</source>
<translation>Для --vary {key} потрібні межі: {key}=НИЖНЯ:ВЕРХНЯ.</translation>
</message>
<message>
<source>-o saves the stiffness that a measured frequency gives, so it needs --measured-hz.</source>
<translation>-o зберігає жорсткість, знайдену за виміряною частотою, тож потребує --measured-hz.</translation>
</message>
<message>
<source>/h</source>
<translation>/год</translation>
</message>
<message>
<source>1/in</source>
<translation>1/дюйм</translation>
</message>
<message>
<source>1/mm</source>
<translation>1/мм</translation>
</message>
<message>
<source>1/{times} speed</source>
<translation>Темп 1/{times}</translation>
</message>
<message>
<source>10 to 30 N/mm is quoted, but not confirmed.</source>
<translation>Наводять від 10 до 30 Н/мм, але це не підтверджено.</translation>
</message>
<message>
<source>100Cr6, through-hardened</source>
<translation>100Cr6 (ШХ15), загартована</translation>
</message>
<message>
<source>2024 paper, scaled</source>
<translation>Стаття 2024 р., масштабована</translation>
</message>
<message>
<source>6120 h is three years of one shift.</source>
<translation>6120 год — це три роки роботи в одну зміну.</translation>
</message>
<message>
<source>A bar weighs at least as much as its two eyes and a thin shank</source>
<translation>Ланка важить не менше, ніж дві її головки й тонкий стрижень</translation>
</message>
<message>
<source>A bar weighs no more than the steel that fits around its pins</source>
<translation>Ланка важить не більше, ніж сталь, що вміщується навколо її пальців</translation>
</message>
<message>
<source>A baseline must be a design. Open {path} with File → Open.</source>
<translation>Еталоном може бути лише проєкт. Відкрийте {path} через Файл → Відкрити.</translation>
</message>
<message>
<source>A cam needs at least {count} points, with radii above zero that rise and fall.</source>
<translation>Для кулачка потрібно щонайменше {count} точок із додатними радіусами, що зростають і спадають.</translation>
</message>
<message>
<source>A curve stops where its motion does not hold.</source>
<translation>Крива уривається там, де розрахований рух недійсний.</translation>
</message>
<message>
<source>A cutter of radius {cutter:mm} would gouge the cam's hollow flanks. Use one under {most:mm}.</source>
<translation>Фреза радіусом {cutter:mm} заріже ввігнуті ділянки кулачка. Візьміть радіус, менший за {most:mm}.</translation>
</message>
<message>
<source>A depth on the cam or a roller scales both; a depth on a pin scales all pins. A shift-year is 2040 h.</source>
<translation>Вимір на кулачку чи ролику масштабує обидва; вимір на пальці — усі пальці. Рік в одну зміну — 2040 год.</translation>
</message>
<message>
<source>A drawing that is embedded as a picture is not read.</source>
<translation>Креслення, вбудоване як зображення, не читається.</translation>
</message>
<message>
<source>A drive is no stiffer than a piece of its shaft as long as it is thick</source>
<translation>Привод не жорсткіший за відрізок свого вала завдовжки в один діаметр</translation>
</message>
<message>
<source>A drive's damping ratio is at most twice the highest that is usual</source>
<translation>Коефіцієнт демпфування привода щонайбільше вдвічі перевищує найбільший зі звичайних</translation>
</message>
<message>
<source>A force curve</source>
<translation>Крива зусилля</translation>
</message>
<message>
<source>A force that stays nearly the same over {lift:mm} is that of an air spring.</source>
<translation>Зусилля, майже стале на ході {lift:mm}, дає лише пневматична пружина.</translation>
</message>
<message>
<source>A friction is set to zero, so loads and torque are too low.</source>
<translation>Один із коефіцієнтів тертя дорівнює нулю, тож навантаження й момент занижені.</translation>
</message>
<message>
<source>A goal cannot be traded against itself. Choose another, or Nothing.</source>
<translation>Друга мета має відрізнятися від першої. Виберіть іншу або «Нічого».</translation>
</message>
<message>
<source>A grid needs columns of x, y and height, or a matrix with x in its top row, y in its first column and no number in the corner.</source>
<translation>Для сітки потрібні стовпці x, y і висоти або матриця з x у верхньому рядку, y у першому стовпці й без числа в куті.</translation>
</message>
<message>
<source>A heavier or shorter bar bears more.</source>
<translation>Важча або коротша ланка витримає більше.</translation>
</message>
<message>
<source>A height has no x or no y here.</source>
<translation>Тут для висоти немає x або y.</translation>
</message>
<message>
<source>A job nearer to the middle, or a stiffer frame, leans less.</source>
<translation>Що ближче форма до середини або що жорсткіша станина, то менший перекіс.</translation>
</message>
<message>
<source>A joint's clearance is at most 1 % of its pin's diameter</source>
<translation>Зазор у шарнірі — не більше 1 % діаметра пальця</translation>
</message>
<message>
<source>A key has more than {most} parts, which is the limit.</source>
<translation>Ключ має понад {most} частин, а це межа.</translation>
</message>
<message>
<source>A kind must be one of: {kinds}.</source>
<translation>Тип має бути одним із таких: {kinds}.</translation>
</message>
<message>
<source>A larger roller, or less spring, lasts longer.</source>
<translation>Більший ролик або слабша пружина збільшать ресурс.</translation>
</message>
<message>
<source>A larger value means</source>
<translation>Більше значення означає</translation>
</message>
<message>
<source>A law that fails the vibration check comes last.</source>
<translation>Закон, що не проходить перевірку коливань, іде останнім.</translation>
</message>
<message>
<source>A law that fails the vibration check has no rank.</source>
<translation>Закон, що порушує перевірку коливань, не має місця в рейтингу.</translation>
</message>
<message>
<source>A longer pad bears more.</source>
<translation>Довший башмак витримає більше.</translation>
</message>
<message>
<source>A measured cam</source>
<translation>Виміряний кулачок</translation>
</message>
<message>
<source>A measurement</source>
<translation>Вимірювання</translation>
</message>
<message>
<source>A misprint of 1.553.</source>
<translation>Друкарська помилка: має бути 1,553.</translation>
</message>
<message>
<source>A path is begun but never drawn, and is left out. Compare with a viewer: the file may be cut short.</source>
<translation>Один контур розпочато, але не намальовано, тому його пропущено. Звірте з переглядачем: файл може бути обірваним.</translation>
</message>
<message>
<source>A pin bears evenly over three diameters at most</source>
<translation>Палець рівномірно навантажений на довжині не більше трьох діаметрів</translation>
</message>
<message>
<source>A pin is at least a quarter as long as it is thick</source>
<translation>Довжина пальця — не менше чверті його діаметра</translation>
</message>
<message>
<source>A point lies {x:mm} right of the middle and {y:mm} behind it, off the plate of {width:mm} by {depth:mm}. Check the origin, the unit of x and y, and the plate's size.</source>
<translation>Точка лежить на {x:mm} праворуч від середини й на {y:mm} позаду неї, поза плитою {width:mm} на {depth:mm}. Перевірте початок координат, одиницю x і y та розмір плити.</translation>
</message>
<message>
<source>A prediction for the calibrated plate.</source>
<translation>Прогноз для відкаліброваної плити.</translation>
</message>
<message>
<source>A rigid shaft would need {preload:n}, but on the twisting shaft no spring keeps the rollers steadily on the cam at this speed.</source>
<translation>Для жорсткого вала потрібно було б {preload:n}, але через закручування вала жодна пружина не втримує ролики на кулачку за цієї швидкості.</translation>
</message>
<message>
<source>A roller is no wider than its pin is long</source>
<translation>Ролик не ширший за довжину його пальця</translation>
</message>
<message>
<source>A roller leaves the cam from {angles}; the curves are not valid there.</source>
<translation>Ролик відривається від кулачка на ділянках {angles}; там криві недійсні.</translation>
</message>
<message>
<source>A roller's pin leaves room for a bearing up to 70 % of the roller's diameter</source>
<translation>Палець ролика лишає місце для підшипника, якщо не перевищує 70 % діаметра ролика</translation>
</message>
<message>
<source>A roller's rating must fit its diameter and its width</source>
<translation>Вантажність ролика має відповідати його діаметру й ширині</translation>
</message>
<message>
<source>A rolling guide needs a rating of {needed:part_kn}, for {life:h} and a peak of {peak:part_kn} (it has {rating:part_kn}).</source>
<translation>Напрямній кочення потрібна вантажність {needed:part_kn} для ресурсу {life:h} і піку {peak:part_kn} (вона має {rating:part_kn}).</translation>
</message>
<message>
<source>A row of loose dashes is counted at its whole length, and as a fold unless its name tells.</source>
<translation>Ряд окремих штрихів зараховано на всю довжину, і як біг, якщо назва не вказує іншого.</translation>
</message>
<message>
<source>A shaft overhangs by at most four times the usual, or it whips</source>
<translation>Виліт вала — не більше чотирьох звичайних, інакше вал б'є</translation>
</message>
<message>
<source>A shim between this side's supports and the plate.</source>
<translation>Прокладка між опорами цього боку і плитою.</translation>
</message>
<message>
<source>A side's front and rear supports are taken to err alike, until their height has a tolerance.</source>
<translation>Доки на висоту опор не задано допуску, вважається, що передня й задня опори одного боку мають однакову похибку.</translation>
</message>
<message>
<source>A slider with its roller is given {mass:kg}; a roller of this size alone weighs at least {least:kg}.</source>
<translation>Для повзуна з роликом задано {mass:kg}; сам лише ролик такого розміру важить щонайменше {least:kg}.</translation>
</message>
<message>
<source>A slider's pad is at most half the span long</source>
<translation>Башмак повзуна не довший за половину відстані між опорами</translation>
</message>
<message>
<source>A sliding guide bears {pressure:mpa} on a pad of {length:mm} by {width:mm} (limit {limit:mpa}).</source>
<translation>Тиск у напрямній ковзання — {pressure:mpa} на башмаку {length:mm} на {width:mm} (межа {limit:mpa}).</translation>
</message>
<message>
<source>A stiffer drive, a smoother motion or another speed would help; the Vibration study shows which speeds.</source>
<translation>Допоможе жорсткіший привод, плавніший закон руху або інша швидкість; яка саме, показує аналіз «Коливання».</translation>
</message>
<message>
<source>A stiffness or inertia that is given for the drive does not follow the sizes.</source>
<translation>Задані жорсткість або момент інерції привода не змінюються разом із розмірами.</translation>
</message>
<message>
<source>A style rule is not applied: “{rule}”.</source>
<translation>Правило стилю не застосовано: «{rule}».</translation>
</message>
<message>
<source>A thicker or shorter pin bends less.</source>
<translation>Товщий або коротший палець згинається менше.</translation>
</message>
<message>
<source>A thicker shaft bears more.</source>
<translation>Товщий вал витримає більше.</translation>
</message>
<message>
<source>A toggle goes {angle:deg} over centre {place} (limit {limit:deg}).</source>
<translation>Коліно переходить мертву точку на {angle:deg} {place} (межа {limit:deg}).</translation>
</message>
<message>
<source>A typed force stays, whatever is changed in the die.</source>
<translation>Введена сила зберігається за будь-яких змін у формі.</translation>
</message>
<message>
<source>A typed offset stays, whatever is changed in the die.</source>
<translation>Введене зміщення зберігається за будь-яких змін у формі.</translation>
</message>
<message>
<source>A wider span or a shorter stroke tilts less.</source>
<translation>Більша відстань між опорами або коротший хід зменшать нахил.</translation>
</message>
<message>
<source>A word in the name says that these lines are not rule.</source>
<translation>Слово в назві вказує, що ці лінії не є лінійками.</translation>
</message>
<message>
<source>A workbench for the drive of flat-bed die-cutting presses. The Ukrainian translation is model-made.</source>
<translation>Середовище для розрахунку приводу плоских штанцювальних пресів. Український переклад виконано мовною моделлю.</translation>
</message>
<message>
<source>About Diecut</source>
<translation>Про Diecut</translation>
</message>
<message>
<source>Acceleration</source>
<translation>Пришвидшення</translation>
</message>
<message>
<source>Accepted: {range}.</source>
<translation>Допустимо: {range}.</translation>
</message>
<message>
<source>Across</source>
<translation>По горизонталі</translation>
</message>
<message>
<source>Add a parameter…</source>
<translation>Додати параметр…</translation>
</message>
<message>
<source>Add balancing rule</source>
<translation>Додати компенсаційні лінійки</translation>
</message>
<message>
<source>Add {length:mm} of balancing rule along {edges}, with board or a strip as thick under it. Measured to the right and to the back of the plate's middle, it runs {lines}.</source>
<translation>Додайте {length:mm} компенсаційних лінійок уздовж {edges}, з картоном або смугою такої самої товщини під ними. Якщо міряти праворуч і назад від середини плити, вони проходять {lines}.</translation>
</message>
<message>
<source>Adopt</source>
<translation>Прийняти</translation>
</message>
<message>
<source>Adopt gives it to both rise and return.</source>
<translation>«Прийняти» задає його і для підйому, і для повернення.</translation>
</message>
<message>
<source>Adopt the broken crank</source>
<translation>Прийняти ламану корбу</translation>
</message>
<message>
<source>Adopt the straight crank</source>
<translation>Прийняти пряму корбу</translation>
</message>
<message>
<source>After</source>
<translation>Після</translation>
</message>
<message>
<source>After hours</source>
<translation>Після годин</translation>
</message>
<message>
<source>After sheets</source>
<translation>Після аркушів</translation>
</message>
<message>
<source>After the cure</source>
<translation>Після заходу</translation>
</message>
<message>
<source>Against length</source>
<translation>Залежно від довжини</translation>
</message>
<message>
<source>Against the baseline</source>
<translation>Порівняно з еталоном</translation>
</message>
<message>
<source>Age</source>
<translation>Напрацювання</translation>
</message>
<message>
<source>Age and shaft errors</source>
<translation>Напрацювання й похибки вала</translation>
</message>
<message>
<source>All checks pass</source>
<translation>Перевірки пройдено</translation>
</message>
<message>
<source>All files</source>
<translation>Усі файли</translation>
</message>
<message>
<source>All sources</source>
<translation>Усі джерела</translation>
</message>
<message>
<source>All studies</source>
<translation>Усі дослідження</translation>
</message>
<message>
<source>Allowed Hertz pressure</source>
<translation>Допустимий тиск за Герцом</translation>
</message>
<message>
<source>Allowed bearing pressure</source>
<translation>Допустимий тиск у втулці</translation>
</message>
<message>
<source>Allowed p·v</source>
<translation>Допустиме p·v</translation>
</message>
<message>
<source>Allowed wear</source>
<translation>Допустиме спрацювання</translation>
</message>
<message>
<source>Allowed wear: {part}</source>
<translation>Допустиме спрацювання: {part}</translation>
</message>
<message>
<source>An ellipse has the base radius and the base radius plus the lift as its half-axes, and uses no law or dwell. With a measured cam, base radius and lift only place the plate's supports.</source>
<translation>Півосі еліпса — початковий радіус і його сума з підйомом; закон руху й вистої не застосовуються. Для виміряного кулачка початковий радіус і підйом лише задають положення опор плити.</translation>
</message>
<message>
<source>An estimate until the plate is calibrated.</source>
<translation>Це оцінка, доки плиту не відкалібровано.</translation>
</message>
<message>
<source>An industry standard; not in the papers.</source>
<translation>Галузевий стандарт; у статтях його немає.</translation>
</message>
<message>
<source>Angle and lift of the roller</source>
<translation>Кут і підйом ролика</translation>
</message>
<message>
<source>Angle and lift of the surface</source>
<translation>Кут і підйом поверхні</translation>
</message>
<message>
<source>Angle and radius</source>
<translation>Кут і радіус</translation>
</message>
<message>
<source>Angle of the whole table</source>
<translation>Кут усієї таблиці</translation>
</message>
<message>
<source>Angle or x</source>
<translation>Кут або x</translation>
</message>
<message>
<source>Another layout follows $EOF, and is not read.</source>
<translation>Після $EOF іде ще одна розкладка; її не прочитано.</translation>
</message>
<message>
<source>Ansys VM191, two cylinders: half-width, mm</source>
<translation>Ansys VM191, два циліндри: півширина, мм</translation>
</message>
<message>
<source>Any base radius keeps within this pressure angle.</source>
<translation>Цей кут тиску забезпечує будь-який початковий радіус.</translation>
</message>
<message>
<source>Anywhere: centre the grid</source>
<translation>Будь-де: центрувати сітку</translation>
</message>
<message>
<source>Apart from its die's layout, this is larger than the limit of {size} MB for a design.</source>
<translation>Навіть без розкладки форми файл перевищує межу {size} МБ для проєкту.</translation>
</message>
<message>
<source>Apply</source>
<translation>Застосувати</translation>
</message>
<message>
<source>Archard</source>
<translation>За Арчардом</translation>
</message>
<message>
<source>Archard model: the coefficient of cam and rollers.</source>
<translation>Модель Арчарда: коефіцієнт для кулачка й роликів.</translation>
</message>
<message>
<source>Archard's coefficient: volume lost per load and sliding path.</source>
<translation>Коефіцієнт Арчарда: втрачений об'єм на одиницю навантаження і шляху ковзання.</translation>
</message>
<message>
<source>Arcs that have no direction, or do not end on their circle, may be misread: {count}, from line {line}.</source>
<translation>Дуги без напряму або з кінцем поза своїм колом можуть бути прочитані хибно: {count}, починаючи з рядка {line}.</translation>
</message>
<message>
<source>Arm angle</source>
<translation>Кут між плечима</translation>
</message>
<message>
<source>Arm angle error</source>
<translation>Похибка кута між плечима</translation>
</message>
<message>
<source>Arm angle ±</source>
<translation>Кут між плечима ±</translation>
</message>
<message>
<source>As measured</source>
<translation>Виміряно</translation>
</message>
<message>
<source>As published</source>
<translation>Як у статті</translation>
</message>
<message>
<source>As the file shows</source>
<translation>Як у файлі</translation>
</message>
<message>
<source>As the rise</source>
<translation>Як підйом</translation>
</message>
<message>
<source>As the rules meet the board, before any load, the skew from left to right is {skew:mm}.</source>
<translation>Коли ножі торкаються картону, ще без навантаження, перекіс зліва направо становить {skew:mm}.</translation>
</message>
<message>
<source>As the shaft turns, the right roller goes clockwise round the cam. Set the tolerance a little above the gauge's noise.</source>
<translation>Коли вал обертається, правий ролик обходить кулачок за годинниковою стрілкою. Задайте допуск трохи більшим за шум приладу.</translation>
</message>
<message>
<source>As the system</source>
<translation>Як у системі</translation>
</message>
<message>
<source>As used</source>
<translation>Використано</translation>
</message>
<message>
<source>Ask me later</source>
<translation>Запитати пізніше</translation>
</message>
<message>
<source>Asperity friction</source>
<translation>Тертя мікронерівностей</translation>
</message>
<message>
<source>Assumed to be the papers' inclined sinusoid: it fits their spring force, but the name often means the cycloid.</source>
<translation>Припущення: це «похила синусоїда» зі статей. Закон узгоджується з їхнім зусиллям пружини, але так часто називають і циклоїду.</translation>
</message>
<message>
<source>Assumed: a plate of {plate:mm} under a head of {head:mm}.</source>
<translation>Припущення: плита {plate:mm} під верхньою плитою {head:mm}.</translation>
</message>
<message>
<source>Assumed: the 2024 wear paper gives no formula. This stand-in was chosen to fit its order of wear.</source>
<translation>Припущення: стаття 2024 р. не наводить формули. Цю заміну дібрано за її порядком спрацювання.</translation>
</message>
<message>
<source>At an end of a tolerance the press cannot be assembled, so worst case and RSS are too small.</source>
<translation>На межі одного з допусків прес не складається, тож найгірший випадок і квадратичну суму занижено.</translation>
</message>
<message>
<source>At no force do these pass: {checks}.</source>
<translation>За жодного зусилля не проходять: {checks}.</translation>
</message>
<message>
<source>At no speed do these pass: {checks}.</source>
<translation>За жодної швидкості не проходять: {checks}.</translation>
</message>
<message>
<source>At the age of</source>
<translation>За напрацювання</translation>
</message>
<message>
<source>At the block, less the mean above the supports.</source>
<translation>Біля бруска, мінус середнє над опорами.</translation>
</message>
<message>
<source>At the cut every support bears at least {force:kn} ({corner}; warning under {least:kn}).</source>
<translation>Під час висікання кожна опора несе щонайменше {force:kn} ({corner}; попередження нижче {least:kn}).</translation>
</message>
<message>
<source>At the cut the back is {skew:mm} lower than the front (limit {limit:mm}).</source>
<translation>Під час висікання зад на {skew:mm} нижчий за перед (межа {limit:mm}).</translation>
</message>
<message>
<source>At the cut the front is {skew:mm} lower than the back (limit {limit:mm}).</source>
<translation>Під час висікання перед на {skew:mm} нижчий за зад (межа {limit:mm}).</translation>
</message>
<message>
<source>At the cut the left is {skew:mm} lower than the right (limit {limit:mm}).</source>
<translation>Під час висікання лівий бік на {skew:mm} нижчий за правий (межа {limit:mm}).</translation>
</message>
<message>
<source>At the cut the plate lifts off these supports: {corners}.</source>
<translation>Під час висікання плита відривається від опор: {corners}.</translation>
</message>
<message>
<source>At the cut the right is {skew:mm} lower than the left (limit {limit:mm}).</source>
<translation>Під час висікання правий бік на {skew:mm} нижчий за лівий (межа {limit:mm}).</translation>
</message>
<message>
<source>At the cut: {finding}.</source>
<translation>Угорі: {finding}.</translation>
</message>
<message>
<source>At the load that the row's stress implies.</source>
<translation>За навантаження, що випливає з напруження в цьому рядку.</translation>
</message>
<message>
<source>At the main bearings, whose friction is that of the pins.</source>
<translation>У корінних підшипниках; тертя в них таке, як у пальцях.</translation>
</message>
<message>
<source>At the main shaft, for {fluctuation:percent} and a swing of {energy:j}. On a faster shaft, divide by the ratio squared.</source>
<translation>На головному валу, для {fluctuation:percent} і надлишкової роботи {energy:j}. Для швидшого вала поділіть на квадрат передавального числа.</translation>
</message>
<message>
<source>At the top a toggle stays {angle:deg} open (limit {limit:deg}).</source>
<translation>У верхньому положенні коліно недовипрямлене на {angle:deg} (межа {limit:deg}).</translation>
</message>
<message>
<source>At which speeds does it shake?</source>
<translation>За якої продуктивності прес вібрує?</translation>
</message>
<message>
<source>At {force:kn}: {verdict}</source>
<translation>{force:kn}: {verdict}</translation>
</message>
<message>
<source>Autosave failed: {cause}</source>
<translation>Не вдалося автоматично зберегти: {cause}</translation>
</message>
<message>
<source>Back</source>
<translation>Ззаду</translation>
</message>
<message>
<source>Back left support</source>
<translation>Задня ліва опора</translation>
</message>
<message>
<source>Back right support</source>
<translation>Задня права опора</translation>
</message>
<message>
<source>Back − front</source>
<translation>Зад − перед</translation>
</message>
<message>
<source>Back − front at the cut</source>
<translation>Зад − перед угорі</translation>
</message>
<message>
<source>Balancing rule</source>
<translation>Компенсаційні лінійки</translation>
</message>
<message>
<source>Base radius</source>
<translation>Початковий радіус</translation>
</message>
<message>
<source>Baseline</source>
<translation>Еталон</translation>
</message>
<message>
<source>Baseline: {name}</source>
<translation>Еталон: {name}</translation>
</message>
<message>
<source>Bearing bronze</source>
<translation>Антифрикційна бронза</translation>
</message>
<message>
<source>Bearing curve exponent ν</source>
<translation>Показник опорної кривої ν</translation>
</message>
<message>
<source>Blocks are clipped (XCLIP) in a way that is not read, and count whole: {names}.</source>
<translation>Блоки обрізано (XCLIP) у спосіб, який не читається, тож їх зараховано повністю: {names}.</translation>
</message>
<message>
<source>Blocks are clipped (XCLIP), and what lies outside counts as hidden: {names}.</source>
<translation>Блоки обрізано (XCLIP), і все поза межею вважається прихованим: {names}.</translation>
</message>
<message>
<source>Blocks are nested more than {most} deep, which is the limit.</source>
<translation>Вкладеність блоків перевищує межу {most}.</translation>
</message>
<message>
<source>Blocks on layers that are off still show their lines of other layers: {names}.</source>
<translation>Блоки на вимкнених шарах усе ж показують свої лінії з інших шарів: {names}.</translation>
</message>
<message>
<source>Blunt rule factor</source>
<translation>Коефіцієнт затуплення</translation>
</message>
<message>
<source>Board thickness</source>
<translation>Товщина картону</translation>
</message>
<message>
<source>Bore minus pin diameter in each joint. Load closes it, which shortens every link.</source>
<translation>Діаметр отвору мінус діаметр пальця в кожному шарнірі. Навантаження вибирає зазор, і всі ланки коротшають.</translation>
</message>
<message>
<source>Both are Hertz's formulas. The paper loads them from its force table and takes the cam's largest radius for its curvature; the model uses the true force and curvature at every point.</source>
<translation>В обох випадках це формули Герца. Стаття бере навантаження зі своєї таблиці зусиль, а за радіус кривини — найбільший радіус кулачка; модель використовує справжні зусилля і кривину в кожній точці.</translation>
</message>
<message>
<source>Both toggles close at the top.</source>
<translation>Обидва коліна випрямляються у верхньому положенні.</translation>
</message>
<message>
<source>Bottom dwell</source>
<translation>Нижній вистій</translation>
</message>
<message>
<source>Brinell hardness of the surface. It bounds the range of the fatigue wear formula.</source>
<translation>Твердість поверхні за Брінеллем. Вона обмежує область застосування формули втомного спрацювання.</translation>
</message>
<message>
<source>Broken</source>
<translation>Ламана</translation>
</message>
<message>
<source>Broken crank</source>
<translation>Ламана корба</translation>
</message>
<message>
<source>Broken crank (Pasika and Vlakh)</source>
<translation>Ламана корба (Пасіка, Влах)</translation>
</message>
<message>
<source>Build it and keep it running</source>
<translation>Виготовлення та експлуатація</translation>
</message>
<message>
<source>Bush material</source>
<translation>Матеріал втулок</translation>
</message>
<message>
<source>But it makes these worse: {checks}.</source>
<translation>Але це погіршує: {checks}.</translation>
</message>
<message>
<source>But not everything below it passes: avoid {bands} ({checks}). Narrow bands may have been missed.</source>
<translation>Але не всі нижчі значення проходять: уникайте {bands} ({checks}). Вузькі смуги могли лишитися непоміченими.</translation>
</message>
<message>
<source>By motion law</source>
<translation>За законом руху</translation>
</message>
<message>
<source>By the force paper's equation 3 this press would jam, so its methods give no figures.</source>
<translation>За рівнянням 3 статті про зусилля цей прес заклинив би, тож її методи не дають значень.</translation>
</message>
<message>
<source>Calculated by</source>
<translation>Розрахував</translation>
</message>
<message>
<source>Calibrate</source>
<translation>Калібрувати</translation>
</message>
<message>
<source>Calibrate &amp;wear…</source>
<translation>Калібрувати &amp;спрацювання…</translation>
</message>
<message>
<source>Calibrate wear</source>
<translation>Калібрування спрацювання</translation>
</message>
<message>
<source>Calibrated model</source>
<translation>Калібрована модель</translation>
</message>
<message>
<source>Calibrated thickness</source>
<translation>Відкалібрована товщина</translation>
</message>
<message>
<source>Calibrated: as a plate of {plate:mm} under a head of {head:mm}.</source>
<translation>Відкалібровано: як плита {plate:mm} під верхньою плитою {head:mm}.</translation>
</message>
<message>
<source>Cam</source>
<translation>Кулачок</translation>
</message>
<message>
<source>Cam and levers</source>
<translation>Кулачок і важелі</translation>
</message>
<message>
<source>Cam and roller factor</source>
<translation>Множник для кулачка й ролика</translation>
</message>
<message>
<source>Cam force</source>
<translation>Зусилля на кулачок</translation>
</message>
<message>
<source>Cam material</source>
<translation>Матеріал кулачка</translation>
</message>
<message>
<source>Cam outline (DXF)</source>
<translation>Контур кулачка (DXF)</translation>
</message>
<message>
<source>Cam press</source>
<translation>Кулачковий прес</translation>
</message>
<message>
<source>Cam profile</source>
<translation>Профіль кулачка</translation>
</message>
<message>
<source>Cam runout</source>
<translation>Ексцентриситет кулачка</translation>
</message>
<message>
<source>Cam runout ±</source>
<translation>Ексцентриситет ±</translation>
</message>
<message>
<source>Cam table</source>
<translation>Таблиця кулачка</translation>
</message>
<message>
<source>Cam wear</source>
<translation>Спрацювання кулачка</translation>
</message>
<message>
<source>Cam wear at the required life</source>
<translation>Спрацювання кулачка за потрібний ресурс</translation>
</message>
<message>
<source>Cam wear model</source>
<translation>Модель спрацювання</translation>
</message>
<message>
<source>Cam wear rate</source>
<translation>Коефіцієнт спрацювання кулачка</translation>
</message>
<message>
<source>Cam, roller</source>
<translation>Кулачок, ролик</translation>
</message>
<message>
<source>Cam: {motion}, {width:mm} wide. The chain lines are the base circle and the path of the roller's centre.</source>
<translation>Кулачок: {motion}, ширина {width:mm}. Штрихпунктирні лінії — початкове коло і траєкторія центра ролика.</translation>
</message>
<message>
<source>Can the press take the force?</source>
<translation>Чи витримає прес зусилля?</translation>
</message>
<message>
<source>Cancel</source>
<translation>Скасувати</translation>
</message>
<message>
<source>Cannot be assembled</source>
<translation>Не складаються</translation>
</message>
<message>
<source>Cannot be built</source>
<translation>Не складається</translation>
</message>
<message>
<source>Case-hardened steel</source>
<translation>Цементована сталь</translation>
</message>
<message>
<source>Cause</source>
<translation>Причина</translation>
</message>
<message>
<source>Causes acting together</source>
<translation>Спільна дія причин</translation>
</message>
<message>
<source>Centre of pressure</source>
<translation>Центр тиску</translation>
</message>
<message>
<source>Centre of pressure, back</source>
<translation>Центр тиску, назад</translation>
</message>
<message>
<source>Centre of pressure, right</source>
<translation>Центр тиску, праворуч</translation>
</message>
<message>
<source>Centre the pressure</source>
<translation>Центрувати тиск</translation>
</message>
<message>
<source>Centre the pressure on the plate</source>
<translation>Сумістити центр тиску із серединою плити</translation>
</message>
<message>
<source>Change</source>
<translation>Зміна</translation>
</message>
<message>
<source>Change of the cutting force</source>
<translation>Зміна зусилля штанцювання</translation>
</message>
<message>
<source>Change to: {values}.</source>
<translation>Змініть на: {values}.</translation>
</message>
<message>
<source>Changed: {names}.</source>
<translation>Змінено: {names}.</translation>
</message>
<message>
<source>Channels</source>
<translation>Канали</translation>
</message>
<message>
<source>Channels, figures and inputs (xlsx)</source>
<translation>Канали, показники й вхідні дані (xlsx)</translation>
</message>
<message>
<source>Cheapest first. Each is worked out alone.</source>
<translation>Від найдешевшого. Кожен обчислено окремо.</translation>
</message>
<message>
<source>Check</source>
<translation>Перевірка</translation>
</message>
<message>
<source>Check a job</source>
<translation>Перевірити завдання</translation>
</message>
<message>
<source>Check the shims again when the job changes.</source>
<translation>Перевірте прокладки знову, коли зміниться завдання.</translation>
</message>
<message>
<source>Check the values: the other checks take them on trust.</source>
<translation>Перевірте значення: решта перевірок приймає їх на віру.</translation>
</message>
<message>
<source>Checked by</source>
<translation>Перевірив</translation>
</message>
<message>
<source>Checks</source>
<translation>Перевірки</translation>
</message>
<message>
<source>Choose a goal and press Run. The stroke is kept, with the toggle closed.</source>
<translation>Виберіть мету й натисніть «Запустити». Хід зберігається, коліно випрямляється.</translation>
</message>
<message>
<source>Choose a law with a bounded acceleration.</source>
<translation>Виберіть закон з обмеженим пришвидшенням.</translation>
</message>
<message>
<source>Choose a question. The study follows the parameters on the left, and Undo takes back what you adopt.</source>
<translation>Виберіть запитання. Дослідження враховує параметри ліворуч, а прийняту зміну можна скасувати.</translation>
</message>
<message>
<source>Choose one goal, or two different ones, from: {goals}.</source>
<translation>Виберіть одну мету або дві різні з-поміж: {goals}.</translation>
</message>
<message>
<source>Choose three different columns.</source>
<translation>Виберіть три різні стовпці.</translation>
</message>
<message>
<source>Choose two different columns.</source>
<translation>Виберіть два різні стовпці.</translation>
</message>
<message>
<source>Choose…</source>
<translation>Виберіть…</translation>
</message>
<message>
<source>Clearance</source>
<translation>Проміжок</translation>
</message>
<message>
<source>Click to move the cursor, drag to pan, wheel to zoom, double-click to see everything.</source>
<translation>Клацання переносить курсор, перетягування зсуває, коліщатко масштабує, подвійне клацання показує все.</translation>
</message>
<message>
<source>Close</source>
<translation>Закрити</translation>
</message>
<message>
<source>Closed with {force:kn}, without a patch</source>
<translation>Стиснуто зусиллям {force:kn}, без приправки</translation>
</message>
<message>
<source>Closing condition</source>
<translation>Умова замикання</translation>
</message>
<message>
<source>Closing force needed</source>
<translation>Потрібне притискне зусилля</translation>
</message>
<message>
<source>Clutch needed</source>
<translation>Потрібна муфта</translation>
</message>
<message>
<source>Colour the cam by</source>
<translation>Забарвлення кулачка</translation>
</message>
<message>
<source>Column {column} names another unit, but is read in {unit}.</source>
<translation>У стовпці {column} названо іншу одиницю, але його прочитано в {unit}.</translation>
</message>
<message>
<source>Columns</source>
<translation>Стовпці</translation>
</message>
<message>
<source>Columns after the first {count} are left out.</source>
<translation>Стовпці після перших {count} пропущено.</translation>
</message>
<message>
<source>Command line</source>
<translation>Командний рядок</translation>
</message>
<message>
<source>Compare &amp;laws…</source>
<translation>Порівняти &amp;закони…</translation>
</message>
<message>
<source>Compare laws</source>
<translation>Порівняння законів руху</translation>
</message>
<message>
<source>Compare with the papers</source>
<translation>Порівняння зі статтями</translation>
</message>
<message>
<source>Computed</source>
<translation>Обчислено</translation>
</message>
<message>
<source>Condition</source>
<translation>Стан</translation>
</message>
<message>
<source>Confirm the units and assign the lines in Shop → The die and its job, or by “diecut die” with --confirm and --assign.</source>
<translation>Підтвердьте одиниці та призначте типи ліній у вікні форми та її завдання або командою «diecut die» з --confirm і --assign.</translation>
</message>
<message>
<source>Confirm the units and the guesses</source>
<translation>Підтвердити одиниці та припущення</translation>
</message>
<message>
<source>Confirm…</source>
<translation>Підтвердити…</translation>
</message>
<message>
<source>Contact</source>
<translation>Контакт</translation>
</message>
<message>
<source>Contact (Cheterbukh 2022)</source>
<translation>Контакт (Четербух, 2022)</translation>
</message>
<message>
<source>Contact force</source>
<translation>Контактна сила</translation>
</message>
<message>
<source>Contact size</source>
<translation>Розмір контакту</translation>
</message>
<message>
<source>Contact stress</source>
<translation>Контактне напруження</translation>
</message>
<message>
<source>Contact width</source>
<translation>Ширина контакту</translation>
</message>
<message>
<source>Contact, elastic</source>
<translation>Контакт, пружний вал</translation>
</message>
<message>
<source>Contact, rigid</source>
<translation>Контакт, жорсткий вал</translation>
</message>
<message>
<source>Copy the picture</source>
<translation>Копіювати зображення</translation>
</message>
<message>
<source>Corners' errors</source>
<translation>Похибки кутів</translation>
</message>
<message>
<source>Correct the errors of the cam, the rollers or the pivots, or renew worn parts.</source>
<translation>Усуньте похибки кулачка, роликів чи опор або замініть спрацьовані деталі.</translation>
</message>
<message>
<source>Correct the errors of the parts, or renew worn ones.</source>
<translation>Виправте похибки деталей або замініть зношені.</translation>
</message>
<message>
<source>Correct these errors: {errors}.</source>
<translation>Виправте ці похибки: {errors}.</translation>
</message>
<message>
<source>Count doubled lines once</source>
<translation>Рахувати подвоєні лінії один раз</translation>
</message>
<message>
<source>Count the gaps at bridges as rule</source>
<translation>Зараховувати розриви на перемичках до лінійок</translation>
</message>
<message>
<source>Counted in</source>
<translation>Облік</translation>
</message>
<message>
<source>Coupler</source>
<translation>Гонок</translation>
</message>
<message>
<source>Coupler and arm angle must close both toggles together.</source>
<translation>Гонок і кут між плечима мають випрямляти обидва коліна одночасно.</translation>
</message>
<message>
<source>Coupler by equation 6 as printed, mm</source>
<translation>Гонок за надрукованим рівнянням 6, мм</translation>
</message>
<message>
<source>Coupler length</source>
<translation>Довжина гонка</translation>
</message>
<message>
<source>Coupler length ±</source>
<translation>Довжина гонка ±</translation>
</message>
<message>
<source>Coupler mass</source>
<translation>Маса гонка</translation>
</message>
<message>
<source>Coupler's knee</source>
<translation>Шарнір гонка</translation>
</message>
<message>
<source>Crank</source>
<translation>Корба</translation>
</message>
<message>
<source>Crank and links</source>
<translation>Корба й ланки</translation>
</message>
<message>
<source>Crank length</source>
<translation>Довжина корби</translation>
</message>
<message>
<source>Crank length ±</source>
<translation>Довжина корби ±</translation>
</message>
<message>
<source>Crank pin</source>
<translation>Палець корби</translation>
</message>
<message>
<source>Crank press</source>
<translation>Корбовий прес</translation>
</message>
<message>
<source>Crease centre, back</source>
<translation>Центр бігування, назад</translation>
</message>
<message>
<source>Crease centre, right</source>
<translation>Центр бігування, праворуч</translation>
</message>
<message>
<source>Creasing rule</source>
<translation>Бігувальні лінійки</translation>
</message>
<message>
<source>Ctrl or Shift picks more lines. The wheel zooms, and dragging with the right button moves the view.</source>
<translation>Ctrl або Shift додає лінії до вибору. Коліщатко змінює масштаб, а перетягування правою кнопкою зсуває вигляд.</translation>
</message>
<message>
<source>Cubic</source>
<translation>Кубічний</translation>
</message>
<message>
<source>Cure</source>
<translation>Захід</translation>
</message>
<message>
<source>Cure: add the green shims.</source>
<translation>Засіб: додайте зелені прокладки.</translation>
</message>
<message>
<source>Cure: centre it, or add the green shims.</source>
<translation>Засіб: відцентрувати або зелені прокладки.</translation>
</message>
<message>
<source>Cure: move the job towards the middle.</source>
<translation>Засіб: посуньте форму до середини.</translation>
</message>
<message>
<source>Cure: take old shim out; see the tilt budget.</source>
<translation>Засіб: вийміть стару прокладку; див. баланс перекосу.</translation>
</message>
<message>
<source>Cure: {check}</source>
<translation>Виправлення: {check}</translation>
</message>
<message>
<source>Cures</source>
<translation>Заходи</translation>
</message>
<message>
<source>Cures, each worked out alone</source>
<translation>Заходи, кожен розраховано окремо</translation>
</message>
<message>
<source>Curvature</source>
<translation>Кривина</translation>
</message>
<message>
<source>Cut</source>
<translation>Штанцювання</translation>
</message>
<message>
<source>Cut centre, back</source>
<translation>Центр висікання, назад</translation>
</message>
<message>
<source>Cut centre, right</source>
<translation>Центр висікання, праворуч</translation>
</message>
<message>
<source>Cut share of a perforation</source>
<translation>Частка різу в перфорації</translation>
</message>
<message>
<source>Cut the cam from its DXF outline or its table, not from this drawing.</source>
<translation>Виготовляйте кулачок за його контуром DXF або таблицею, а не за цим кресленням.</translation>
</message>
<message>
<source>Cutter radius</source>
<translation>Радіус фрези</translation>
</message>
<message>
<source>Cutting force</source>
<translation>Зусилля штанцювання</translation>
</message>
<message>
<source>Cutting force reached</source>
<translation>Досягнуте зусилля штанцювання</translation>
</message>
<message>
<source>Cutting rule</source>
<translation>Висікальні лінійки</translation>
</message>
<message>
<source>Cycloidal (sine)</source>
<translation>Синусоїдальний</translation>
</message>
<message>
<source>DDES2 declares no units. “{units}” is inferred from the rule's thickness of {thickness}: confirm the units.</source>
<translation>DDES2 не вказує одиниць. «{units}» визначено за товщиною лінійки {thickness}: підтвердьте одиниці.</translation>
</message>
<message>
<source>Damping ratio</source>
<translation>Коефіцієнт демпфування</translation>
</message>
<message>
<source>Dark</source>
<translation>Темна</translation>
</message>
<message>
<source>Dashed lines are taken for folds.</source>
<translation>Штрихові лінії прийнято за біги.</translation>
</message>
<message>
<source>Date</source>
<translation>Дата</translation>
</message>
<message>
<source>Decimal comma and semicolons</source>
<translation>Десяткова кома і крапки з комою</translation>
</message>
<message>
<source>Decimal mark</source>
<translation>Десятковий знак</translation>
</message>
<message>
<source>Decimal point and commas</source>
<translation>Десяткова крапка і коми</translation>
</message>
<message>
<source>Deformation</source>
<translation>Деформація</translation>
</message>
<message>
<source>Depth</source>
<translation>Глибина</translation>
</message>
<message>
<source>Depth column</source>
<translation>Стовпець глибини</translation>
</message>
<message>
<source>Depth of shear</source>
<translation>Глибина дотичного напруження</translation>
</message>
<message>
<source>Depth of that shear</source>
<translation>Глибина цього напруження</translation>
</message>
<message>
<source>Design</source>
<translation>Проєкт</translation>
</message>
<message>
<source>Design a press</source>
<translation>Спроєктувати прес</translation>
</message>
<message>
<source>Design the drive</source>
<translation>Проєктування привода</translation>
</message>
<message>
<source>Designs</source>
<translation>Проєкти</translation>
</message>
<message>
<source>Designs, die layouts and tables</source>
<translation>Проєкти, розкладки форм і таблиці</translation>
</message>
<message>
<source>Die</source>
<translation>Форма</translation>
</message>
<message>
<source>Die layouts</source>
<translation>Розкладки форм</translation>
</message>
<message>
<source>Die set again</source>
<translation>Переналаштування форми</translation>
</message>
<message>
<source>Die setting</source>
<translation>Налаштування форми</translation>
</message>
<message>
<source>Die's fit</source>
<translation>Розміщення форми</translation>
</message>
<message>
<source>Die's units and lines</source>
<translation>Одиниці та лінії форми</translation>
</message>
<message>
<source>Diecut cannot tell whether {path} has been changed since you opened it.</source>
<translation>Diecut не може визначити, чи змінювався {path} відтоді, як ви його відкрили.</translation>
</message>
<message>
<source>Diecut met an unexpected error.</source>
<translation>У Diecut сталася неочікувана помилка.</translation>
</message>
<message>
<source>Diecut was closed while “{name}” had unsaved changes. Recover them?</source>
<translation>Diecut було закрито, коли проєкт «{name}» мав незбережені зміни. Відновити їх?</translation>
</message>
<message>
<source>Diecut {version}. Millimetres, as drawn. {verdict}</source>
<translation>Diecut {version}. Міліметри, номінальні розміри. {verdict}</translation>
</message>
<message>
<source>Difference</source>
<translation>Різниця</translation>
</message>
<message>
<source>Differences from the baseline “{name}”</source>
<translation>Відмінності від еталона «{name}»</translation>
</message>
<message>
<source>Dimensions, {unit}</source>
<translation>Розміри, {unit}</translation>
</message>
<message>
<source>Discard</source>
<translation>Відкинути</translation>
</message>
<message>
<source>Do not fit it alone: other parts must change with it, and the cures of the checks say which.</source>
<translation>Не встановлюйте її окремо: разом із нею треба змінити інші деталі, а які саме — сказано в перевірках.</translation>
</message>
<message>
<source>Do not rely on this wear: use harder materials, or calibrated Archard wear.</source>
<translation>Не покладайтеся на це спрацювання: візьміть твердіші матеріали або калібровану модель Арчарда.</translation>
</message>
<message>
<source>Does Diecut reproduce the published figures?</source>
<translation>Чи відтворює Diecut опубліковані числа?</translation>
</message>
<message>
<source>Does it fit?</source>
<translation>Чи вміщається форма?</translation>
</message>
<message>
<source>Drag or use the arrow keys to pan; the wheel, + and − zoom.</source>
<translation>Перетягування чи стрілки зсувають; коліщатко, + і − масштабують.</translation>
</message>
<message>
<source>Drag or use the arrow keys to turn the view, and with Shift to pan; the wheel, + and − zoom.</source>
<translation>Перетягування чи стрілки повертають зображення, а з Shift зсувають; коліщатко, + і − масштабують.</translation>
</message>
<message>
<source>Drag the die, or move it with the arrow keys; with Shift they take fine steps.</source>
<translation>Перетягніть форму або рухайте її клавішами зі стрілками; із Shift крок дрібніший.</translation>
</message>
<message>
<source>Drag the shaft to turn it. Drag elsewhere or use the arrow keys to pan; the wheel, + and − zoom.</source>
<translation>Тягніть вал, щоб повернути його. Перетягування деінде чи стрілки зсувають; коліщатко, + і − масштабують.</translation>
</message>
<message>
<source>Drawing of the press</source>
<translation>Рисунок преса</translation>
</message>
<message>
<source>Drive efficiency</source>
<translation>ККД приводу</translation>
</message>
<message>
<source>Due again at</source>
<translation>Наступного разу за напрацювання</translation>
</message>
<message>
<source>Duty</source>
<translation>Режим роботи</translation>
</message>
<message>
<source>Dynamic load factor</source>
<translation>Коефіцієнт динамічного навантаження</translation>
</message>
<message>
<source>Each dimension is normal, with its tolerance at three standard deviations and nothing beyond. A press that cannot be assembled counts as outside the limit.</source>
<translation>Кожен розмір розподілено нормально; допуск дорівнює трьом стандартним відхиленням, і за нього розмір не виходить. Прес, що не складається, вважається таким, що вийшов за межу.</translation>
</message>
<message>
<source>Each figure is for the rest of the design as it stands; after one change, size it again.</source>
<translation>Кожне значення дано для незмінної решти конструкції; після кожної зміни повторіть розрахунок.</translation>
</message>
<message>
<source>Each law serves for rise and return. Ranks are in brackets; 1 is best.</source>
<translation>Кожен закон застосовано і для підйому, і для повернення. Місця подано в дужках; 1 — найкраще.</translation>
</message>
<message>
<source>Each row gives the value, its limit and the share that is used. Click it to turn the press there.</source>
<translation>У кожному рядку — значення, його межа й використана частка. Клацніть рядок, щоб повернути прес у це положення.</translation>
</message>
<message>
<source>Each side's four-bar is solved from its own dimensions. Joint forces follow from the equilibrium of every link, with weight, inertia and pin friction. Links are uniform bars, and the crank is balanced.</source>
<translation>Чотириланковик кожного боку розв'язано за його власними розмірами. Зусилля в шарнірах випливають із рівноваги кожної ланки з урахуванням ваги, інерції й тертя в пальцях. Ланки — однорідні стрижні, корба зрівноважена.</translation>
</message>
<message>
<source>Edit by</source>
<translation>Задавати</translation>
</message>
<message>
<source>Ejection rubber</source>
<translation>Ежекторна гума</translation>
</message>
<message>
<source>Elastic approach</source>
<translation>Пружне зближення</translation>
</message>
<message>
<source>Elastic shaft</source>
<translation>Пружний вал</translation>
</message>
<message>
<source>Elastic torque</source>
<translation>Пружний момент</translation>
</message>
<message>
<source>Elastic torque is the peak, and least contact the lowest force on a roller, with the shaft's twist.</source>
<translation>Пружний момент — це піковий момент, а найменший контакт — найменша сила на ролику з урахуванням закручування вала.</translation>
</message>
<message>
<source>Ellipse</source>
<translation>Еліпс</translation>
</message>
<message>
<source>Ellipse 350 × 94, 15° from its long axis: radius plus 50, mm</source>
<translation>Еліпс 350 × 94, 15° від великої осі: радіус плюс 50, мм</translation>
</message>
<message>
<source>Enlarge the base radius, or make the pins or the shaft thinner.</source>
<translation>Збільште початковий радіус або зробіть пальці чи вал тоншими.</translation>
</message>
<message>
<source>Enter the board's thickness to see where the die cuts.</source>
<translation>Введіть товщину картону, щоб побачити, де форма висікає.</translation>
</message>
<message>
<source>Enter the true mass, or the spring is undersized.</source>
<translation>Введіть справжню масу, інакше пружина буде заслабкою.</translation>
</message>
<message>
<source>Enter this press's errors and age in the parameter panel; the budget follows.</source>
<translation>Уведіть похибки й напрацювання цього преса на панелі параметрів — баланс оновиться.</translation>
</message>
<message>
<source>Entities that do not lie flat are measured as seen from above: {count}.</source>
<translation>Об'єкти, що не лежать у площині, виміряно у вигляді згори: {count}.</translation>
</message>
<message>
<source>Equation 6 prints a sine for a cosine; the paper's own result uses the cosine.</source>
<translation>У рівнянні 6 надруковано синус замість косинуса; власний результат статті отримано з косинусом.</translation>
</message>
<message>
<source>Errors, left side</source>
<translation>Похибки, лівий бік</translation>
</message>
<message>
<source>Errors, right side</source>
<translation>Похибки, правий бік</translation>
</message>
<message>
<source>Every channel (CSV)</source>
<translation>Усі канали (CSV)</translation>
</message>
<message>
<source>Every check passes here; limited by: {checks}.</source>
<translation>За цього значення проходять усі перевірки; обмежує: {checks}.</translation>
</message>
<message>
<source>Every check passes up to here; limited by: {checks}.</source>
<translation>До цього значення проходять усі перевірки; обмежує: {checks}.</translation>
</message>
<message>
<source>Every figure is recomputed now, by the same code that analyses your design.</source>
<translation>Кожне значення щойно перераховано тим самим кодом, який аналізує ваш проєкт.</translation>
</message>
<message>
<source>Every tolerance is zero; give at least one.</source>
<translation>Усі допуски нульові; задайте хоча б один.</translation>
</message>
<message>
<source>Example job</source>
<translation>Приклад завдання</translation>
</message>
<message>
<source>Explore the papers</source>
<translation>Дослідити статті</translation>
</message>
<message>
<source>Export</source>
<translation>Експорт</translation>
</message>
<message>
<source>External references (XREF) are not opened, so their lines are missing: {names}.</source>
<translation>Зовнішні посилання (XREF) не відкриваються, тож їхніх ліній бракує: {names}.</translation>
</message>
<message>
<source>FAILS</source>
<translation>НЕ ЗБІГАЄТЬСЯ</translation>
</message>
<message>
<source>Fail</source>
<translation>Порушено</translation>
</message>
<message>
<source>Fail above this.</source>
<translation>Вище цього значення — порушення.</translation>
</message>
<message>
<source>Fail below this.</source>
<translation>Нижче цього значення — порушення.</translation>
</message>
<message>
<source>Failed: {count}</source>
<translation>Порушено: {count}</translation>
</message>
<message>
<source>Failing at {force:kn}: {names}.</source>
<translation>Не проходить за {force:kn}: {names}.</translation>
</message>
<message>
<source>Fails at {force:kn} to cut all</source>
<translation>Висікти все, {force:kn}: ні</translation>
</message>
<message>
<source>Fails: {checks}</source>
<translation>Порушено: {checks}</translation>
</message>
<message>
<source>Fatigue exponent t</source>
<translation>Показник втоми t</translation>
</message>
<message>
<source>Fatigue model: Kragelsky's roughness number. Assumed.</source>
<translation>Втомна модель: комплексний параметр шорсткості за Крагельським. Припущення.</translation>
</message>
<message>
<source>Fatigue model: friction where asperities slide. Assumed; doubling it multiplies wear by about 240.</source>
<translation>Втомна модель: тертя ковзання мікронерівностей. Припущення; подвоєння збільшує спрацювання приблизно у 240 разів.</translation>
</message>
<message>
<source>Fatigue model: how steeply the passes to failure fall with stress. Assumed.</source>
<translation>Втомна модель: як круто число циклів до руйнування спадає з напруженням. Припущення.</translation>
</message>
<message>
<source>Fatigue model: the shape of the roughness's bearing curve. Assumed.</source>
<translation>Втомна модель: форма опорної кривої шорсткості. Припущення.</translation>
</message>
<message>
<source>Fatigue model: the share of the nominal area in contact. Assumed.</source>
<translation>Втомна модель: частка номінальної площі, що перебуває в контакті. Припущення.</translation>
</message>
<message>
<source>Fatigue stress σ₀</source>
<translation>Константа втоми σ₀</translation>
</message>
<message>
<source>Fatigue wear (Cheterbukh, service life)</source>
<translation>Втомне спрацювання (Четербух, ресурс)</translation>
</message>
<message>
<source>Figure</source>
<translation>Показник</translation>
</message>
<message>
<source>Figures</source>
<translation>Показники</translation>
</message>
<message>
<source>Filled shapes with no outline are artwork, and are not counted: {count}.</source>
<translation>Залиті фігури без контуру — це графіка, їх не зараховано: {count}.</translation>
</message>
<message>
<source>Fills in the values below, which you may then edit.</source>
<translation>Заповнює значення нижче; потім їх можна змінити.</translation>
</message>
<message>
<source>Find a parameter</source>
<translation>Знайти параметр</translation>
</message>
<message>
<source>Find a parameter (Ctrl+F)</source>
<translation>Знайти параметр (Ctrl+F)</translation>
</message>
<message>
<source>Finding</source>
<translation>Висновок</translation>
</message>
<message>
<source>First to wear out</source>
<translation>Спрацьовується першим</translation>
</message>
<message>
<source>Fit</source>
<translation>Умістити</translation>
</message>
<message>
<source>Fit the drawing</source>
<translation>Вписати рисунок</translation>
</message>
<message>
<source>Fit the shims</source>
<translation>Установити прокладки</translation>
</message>
<message>
<source>Fit to a real press</source>
<translation>Реальний прес</translation>
</message>
<message>
<source>Five times the job's force still leaves rule uncut.</source>
<translation>Навіть уп'ятеро більше зусилля висікає не все.</translation>
</message>
<message>
<source>Flywheel inertia</source>
<translation>Момент інерції маховика</translation>
</message>
<message>
<source>Flywheel, least spring</source>
<translation>Маховик, найменша пружина</translation>
</message>
<message>
<source>Flywheel, present spring</source>
<translation>Маховик, теперішня пружина</translation>
</message>
<message>
<source>For a pressure angle of {angle:deg}.</source>
<translation>Для кута тиску {angle:deg}.</translation>
</message>
<message>
<source>For this board and a sharp rule; 53 to 88 N/mm is usual.</source>
<translation>Для цього картону й гострої лінійки; зазвичай від 53 до 88 Н/мм.</translation>
</message>
<message>
<source>For {life:h} a roller's bearing needs a rating of {needed:part_kn}, and has {dynamic:part_kn} ({basis}). Its peak load is {peak:part_kn} (static rating {static:part_kn}).</source>
<translation>Для ресурсу {life:h} підшипнику ролика потрібна вантажність {needed:part_kn}, а він має {dynamic:part_kn} ({basis}). Пікове навантаження — {peak:part_kn} (статична вантажність {static:part_kn}).</translation>
</message>
<message>
<source>For {margin:percent} more than is needed at every angle, with the shaft's twist counted.</source>
<translation>Для запасу {margin:percent} понад потрібне за будь-якого кута, з урахуванням закручування вала.</translation>
</message>
<message>
<source>Force</source>
<translation>Зусилля</translation>
</message>
<message>
<source>Force after</source>
<translation>Зусилля після</translation>
</message>
<message>
<source>Force arrows</source>
<translation>Стрілки сил</translation>
</message>
<message>
<source>Force before</source>
<translation>Зусилля до</translation>
</message>
<message>
<source>Force column</source>
<translation>Стовпець зусилля</translation>
</message>
<message>
<source>Force from</source>
<translation>Джерело сили</translation>
</message>
<message>
<source>Force of the die</source>
<translation>Зусилля форми</translation>
</message>
<message>
<source>Force paper</source>
<translation>Стаття про зусилля</translation>
</message>
<message>
<source>Force table (Cheterbukh 2022), {unit}</source>
<translation>Таблиця зусиль (Четербух, 2022), {unit}</translation>
</message>
<message>
<source>Force to crease</source>
<translation>Погонне зусилля бігування</translation>
</message>
<message>
<source>Force to cut</source>
<translation>Погонне зусилля висікання</translation>
</message>
<message>
<source>Force to cut all</source>
<translation>Зусилля, щоб висікти все</translation>
</message>
<message>
<source>Forces</source>
<translation>Зусилля</translation>
</message>
<message>
<source>Forces (Cheterbukh 2022)</source>
<translation>Зусилля (Четербух, 2022)</translation>
</message>
<message>
<source>Forces on the supports</source>
<translation>Зусилля на опорах</translation>
</message>
<message>
<source>Forms are nested more than {most} deep, which is the limit.</source>
<translation>Глибина вкладення форм PDF перевищує межу {most}.</translation>
</message>
<message>
<source>Frame and linkage together, half on each side.</source>
<translation>Станина й механізм разом, по половині на кожен бік.</translation>
</message>
<message>
<source>Friction</source>
<translation>Тертя</translation>
</message>
<message>
<source>Friction coefficient of the pins and the main bearings.</source>
<translation>Коефіцієнт тертя в пальцях і корінних підшипниках.</translation>
</message>
<message>
<source>Friction coefficient of the sliders' and the plate's guides: about 0.005 rolling, 0.1 sliding.</source>
<translation>Коефіцієнт тертя в напрямних повзунів і плити: близько 0,005 для кочення, 0,1 для ковзання.</translation>
</message>
<message>
<source>Friction jams the linkage: no force at the shaft would move it.</source>
<translation>Тертя заклинює механізм: жоден момент на валу його не зрушить.</translation>
</message>
<message>
<source>Friction torque</source>
<translation>Момент тертя</translation>
</message>
<message>
<source>Frictional fatigue</source>
<translation>Фрикційна втома</translation>
</message>
<message>
<source>From</source>
<translation>Від</translation>
</message>
<message>
<source>From a main bearing to the cam or crank that it carries. 0 takes half the shaft's diameter plus half a pin's length.</source>
<translation>Від корінного підшипника до кулачка чи корби, які він несе. 0 — половина діаметра вала плюс половина довжини пальця.</translation>
</message>
<message>
<source>From front to back. 0 takes 760 mm.</source>
<translation>Спереду назад. 0 означає 760 мм.</translation>
</message>
<message>
<source>From left to right. 0 takes the span of the supports and 160 mm more.</source>
<translation>Зліва направо. 0 означає відстань між опорами та ще 160 мм.</translation>
</message>
<message>
<source>From lowest to highest</source>
<translation>Від найнижчої до найвищої</translation>
</message>
<message>
<source>From rest that motor gives about {torque:nm}, taken as {share} times its rated torque.</source>
<translation>Під час пуску цей двигун дає близько {torque:nm}; прийнято {share} від його номінального моменту.</translation>
</message>
<message>
<source>From the crank pin to the knee.</source>
<translation>Від пальця корби до коліна.</translation>
</message>
<message>
<source>From the design's clearance up to this much more.</source>
<translation>Від зазору в проєкті до більшого на цю величину.</translation>
</message>
<message>
<source>From the flywheel to the cams or the crank. 0 assumes 600 mm of the solid steel shaft; couplings and gears make a real drive softer.</source>
<translation>Від маховика до кулачків чи корби. 0 — суцільний сталевий вал завдовжки 600 мм; муфти й передачі роблять справжній привод податливішим.</translation>
</message>
<message>
<source>From the knee down to the pivot.</source>
<translation>Від коліна вниз до опори.</translation>
</message>
<message>
<source>From the knee up to the plate.</source>
<translation>Від коліна вгору до плити.</translation>
</message>
<message>
<source>From the plate's middle.</source>
<translation>Від середини плити.</translation>
</message>
<message>
<source>From the press's nameplate. The job's force is checked against it.</source>
<translation>З паспортної таблички преса. З ним порівнюється зусилля завдання.</translation>
</message>
<message>
<source>From the shaft to each crank pin.</source>
<translation>Від вала до кожного пальця корби.</translation>
</message>
<message>
<source>From the shaft to each rocker pivot, horizontally.</source>
<translation>Від вала до опори кожного коромисла, по горизонталі.</translation>
</message>
<message>
<source>From the slider's pin to the plate's pin.</source>
<translation>Від пальця повзуна до пальця плити.</translation>
</message>
<message>
<source>From the upper pins to the plate's underside; 0 makes the posts just tall enough.</source>
<translation>Від верхніх пальців до низу плити; 0 дає найменшу достатню висоту стояків.</translation>
</message>
<message>
<source>From where the layout's outline is centred on the plate.</source>
<translation>Від положення, у якому контур розкладки стоїть посередині плити.</translation>
</message>
<message>
<source>Front</source>
<translation>Спереду</translation>
</message>
<message>
<source>Front and back share the load unequally, which adds {rise:percent} to it.</source>
<translation>Навантаження розподілене між передом і задом нерівномірно, і це додає до нього {rise:percent}.</translation>
</message>
<message>
<source>Front edge</source>
<translation>Передній край</translation>
</message>
<message>
<source>Front left support</source>
<translation>Передня ліва опора</translation>
</message>
<message>
<source>Front right support</source>
<translation>Передня права опора</translation>
</message>
<message>
<source>Front; the plate is {width:mm} by {depth:mm}</source>
<translation>Перед; плита {width:mm} на {depth:mm}</translation>
</message>
<message>
<source>Further bands, shaded in the plot: {count}</source>
<translation>Інших смуг, зафарбованих на графіку: {count}</translation>
</message>
<message>
<source>Gap between columns</source>
<translation>Проміжок між стовпцями</translation>
</message>
<message>
<source>Gap between rows</source>
<translation>Проміжок між рядами</translation>
</message>
<message>
<source>Geometry of the linkage</source>
<translation>Геометрія механізму</translation>
</message>
<message>
<source>Give both --sag-mm and --sag-force-kn.</source>
<translation>Задайте і --sag-mm, і --sag-force-kn.</translation>
</message>
<message>
<source>Give either the hours or the sheets.</source>
<translation>Задайте або години, або аркуші.</translation>
</message>
<message>
<source>Give either the swing or the stroke.</source>
<translation>Задайте або розмах, або хід.</translation>
</message>
<message>
<source>Given</source>
<translation>Задано</translation>
</message>
<message>
<source>Gives the plate's inertia against tilting; 0 neglects it.</source>
<translation>Визначає інерцію плити щодо перекосу; 0 нехтує нею.</translation>
</message>
<message>
<source>Go back to a flat plate</source>
<translation>Повернути рівну плиту</translation>
</message>
<message>
<source>Go back to the straight line</source>
<translation>Повернути пряму залежність</translation>
</message>
<message>
<source>Go back to {value}, as when “{name}” was opened.</source>
<translation>Повернути {value}, як було на час відкриття «{name}».</translation>
</message>
<message>
<source>Go to the top</source>
<translation>До верхнього положення</translation>
</message>
<message>
<source>Go to the worst skew</source>
<translation>До найбільшого перекосу</translation>
</message>
<message>
<source>Goal</source>
<translation>Мета</translation>
</message>
<message>
<source>Grade</source>
<translation>Марка</translation>
</message>
<message>
<source>Gripper bar</source>
<translation>Каретка захватів</translation>
</message>
<message>
<source>Group</source>
<translation>Група</translation>
</message>
<message>
<source>Groups are nested more than {most} deep, which is the limit.</source>
<translation>Глибина вкладення груп перевищує межу {most}.</translation>
</message>
<message>
<source>Guessed, so please confirm: {groups}.</source>
<translation>Це здогад, підтвердьте його: {groups}.</translation>
</message>
<message>
<source>Guide</source>
<translation>Напрямна</translation>
</message>
<message>
<source>Guide force</source>
<translation>Зусилля в напрямній</translation>
</message>
<message>
<source>Guide pad length (0: derive)</source>
<translation>Довжина башмака (0: обчислити)</translation>
</message>
<message>
<source>Guides</source>
<translation>Напрямні</translation>
</message>
<message>
<source>HB</source>
<translation>HB</translation>
</message>
<message>
<source>HPGL is taken at 40 units to the millimetre. Some cutters are set otherwise: check the size.</source>
<translation>HPGL прочитано по 40 одиниць на міліметр. Деякі плотери налаштовано інакше: перевірте розмір.</translation>
</message>
<message>
<source>Half span</source>
<translation>Піввідстань опор</translation>
</message>
<message>
<source>Half-ellipse velocity</source>
<translation>Півгілка еліпса (швидкість)</translation>
</message>
<message>
<source>Half-width</source>
<translation>Півширина</translation>
</message>
<message>
<source>Hardness</source>
<translation>Твердість</translation>
</message>
<message>
<source>Harmonic (cosine)</source>
<translation>Косинусоїдальний</translation>
</message>
<message>
<source>Hatched: a check fails. Small dots: a check warns. Blank: it cannot be built, or has no figure. The large dot is the present design; click to adopt another point.</source>
<translation>Штрихування: перевірку порушено. Малі точки: застереження. Порожньо: не складається або немає значення. Велика точка — поточний проєкт; клацніть, щоб прийняти іншу.</translation>
</message>
<message>
<source>Head thickness</source>
<translation>Товщина верхньої плити</translation>
</message>
<message>
<source>Headline figures</source>
<translation>Головні показники</translation>
</message>
<message>
<source>Height</source>
<translation>Висота</translation>
</message>
<message>
<source>Height column</source>
<translation>Стовпець висоти</translation>
</message>
<message>
<source>Height to the plate</source>
<translation>Висота до плити</translation>
</message>
<message>
<source>Help → Ways to start shows this again.</source>
<translation>Щоб побачити це знову: Довідка → З чого почати.</translation>
</message>
<message>
<source>Hertz</source>
<translation>Герц</translation>
</message>
<message>
<source>Hertz pressure reaches {stress:mpa} {place} (limit {limit:mpa}).</source>
<translation>Тиск за Герцом сягає {stress:mpa} {place} (межа {limit:mpa}).</translation>
</message>
<message>
<source>Hidden, because the present choices do not use them: {names}</source>
<translation>Приховано, бо за поточних налаштувань не використовуються: {names}</translation>
</message>
<message>
<source>Highest at x, y</source>
<translation>Найвища в x, y</translation>
</message>
<message>
<source>Highest force</source>
<translation>Найбільше зусилля</translation>
</message>
<message>
<source>Highest line load</source>
<translation>Найбільше погонне навантаження</translation>
</message>
<message>
<source>Highest minus lowest speed, over the mean.</source>
<translation>Різниця найбільшої й найменшої швидкості, поділена на середню.</translation>
</message>
<message>
<source>Highest speed</source>
<translation>Найбільша продуктивність</translation>
</message>
<message>
<source>Hold the stroke, with the toggle closed</source>
<translation>Зберігати хід і випрямлення коліна</translation>
</message>
<message>
<source>Horizontal friction</source>
<translation>Горизонтальне тертя</translation>
</message>
<message>
<source>Hours of service; the wear they cause is fed back into the motion.</source>
<translation>Години роботи; спричинене ними спрацювання враховується в русі.</translation>
</message>
<message>
<source>How cam and rollers wear. Pins always follow Archard.</source>
<translation>Як спрацьовуються кулачок і ролики. Пальці — завжди за Арчардом.</translation>
</message>
<message>
<source>How exactly must the parts be made?</source>
<translation>Як точно треба виготовити деталі?</translation>
</message>
<message>
<source>How exactly the die is placed.</source>
<translation>Точність установлення форми.</translation>
</message>
<message>
<source>How far a toggle may stay open at the top, or go over centre.</source>
<translation>Наскільки коліно може не випрямитися вгорі або перейти мертву точку.</translation>
</message>
<message>
<source>How far each rocker swings from the vertical.</source>
<translation>На який кут кожне коромисло відхиляється від вертикалі.</translation>
</message>
<message>
<source>How far each roller travels.</source>
<translation>Переміщення кожного ролика.</translation>
</message>
<message>
<source>How far the cam's centre is from the shaft's: half the dial's swing.</source>
<translation>Відстань від центра кулачка до осі вала: половина биття за індикатором.</translation>
</message>
<message>
<source>How far the left arm leads the right; 180° is a straight crank.</source>
<translation>Наскільки ліве плече випереджає праве; 180° — пряма корба.</translation>
</message>
<message>
<source>How far the plate travels.</source>
<translation>Переміщення плити.</translation>
</message>
<message>
<source>How far the rocker pivot, or the cam press's lower lever pin on its slider, stands too high.</source>
<translation>Наскільки зависоко стоїть опора коромисла або, в кулачковому пресі, нижній палець важеля на повзуні.</translation>
</message>
<message>
<source>How far the rocker pivot, or the cam press's upper lever pin, stands too far from the middle.</source>
<translation>Наскільки задалеко від середини стоїть опора коромисла або, в кулачковому пресі, верхній палець важеля.</translation>
</message>
<message>
<source>How far the rules travel through the board.</source>
<translation>Шлях лінійок крізь картон.</translation>
</message>
<message>
<source>How far, as a root mean square, the smoothed cam may lie from the measured points.</source>
<translation>Допустиме середньоквадратичне відхилення згладженого кулачка від виміряних точок.</translation>
</message>
<message>
<source>How large must the parts and the motor be?</source>
<translation>Які потрібні деталі та двигун?</translation>
</message>
<message>
<source>How many presses to draw at random.</source>
<translation>Скільки пресів вибрати випадково.</translation>
</message>
<message>
<source>How many values of each parameter are tried.</source>
<translation>Скільки значень кожного параметра перебрати.</translation>
</message>
<message>
<source>How much more spring than is just needed.</source>
<translation>Наскільки пружина сильніша за мінімально потрібну.</translation>
</message>
<message>
<source>How much nearer to the plate the die has been set since the press was new and exact; negative is further away.</source>
<translation>Наскільки форму наближено до плити відтоді, як прес був новим і точним; від'ємне значення — віддалено.</translation>
</message>
<message>
<source>How much too far the left arm leads.</source>
<translation>Наскільки надмірно випереджає ліве плече.</translation>
</message>
<message>
<source>How much too high it is, shims included.</source>
<translation>Наскільки вона зависока, разом із прокладками.</translation>
</message>
<message>
<source>How much too high the lobe is that meets the right roller at 90°.</source>
<translation>Наскільки зависокий виступ, що торкається правого ролика при 90°.</translation>
</message>
<message>
<source>How much too large this side's rollers are.</source>
<translation>Наскільки завеликі ролики цього боку.</translation>
</message>
<message>
<source>How much too long this side's couplers are.</source>
<translation>Наскільки задовгі гонки цього боку.</translation>
</message>
<message>
<source>How much too long this side's crank arm is.</source>
<translation>Наскільки задовге плече корби цього боку.</translation>
</message>
<message>
<source>How much too long this side's levers are.</source>
<translation>Наскільки задовгі важелі цього боку.</translation>
</message>
<message>
<source>How much too long this side's links are.</source>
<translation>Наскільки задовгі розпірні гонки цього боку.</translation>
</message>
<message>
<source>How much too long this side's rockers are.</source>
<translation>Наскільки задовгі коромисла цього боку.</translation>
</message>
<message>
<source>How often the layout is repeated from front to back.</source>
<translation>Скільки разів розкладка повторюється спереду назад.</translation>
</message>
<message>
<source>How often the layout is repeated from left to right.</source>
<translation>Скільки разів розкладка повторюється зліва направо.</translation>
</message>
<message>
<source>How the roller comes back: this law run backwards in time.</source>
<translation>Як ролик повертається: цей закон, обернений у часі.</translation>
</message>
<message>
<source>How the roller moves outward.</source>
<translation>Закон періодичного руху ролика на віддаленні.</translation>
</message>
<message>
<source>Hz</source>
<translation>Гц</translation>
</message>
<message>
<source>If every rule bore just its own load</source>
<translation>Якби кожна лінійка несла лише власне навантаження</translation>
</message>
<message>
<source>If you know the frequency at which the real drive rings, it gives the true stiffness.</source>
<translation>Якщо відома частота, з якою коливається справжній привод, вона дає дійсну жорсткість.</translation>
</message>
<message>
<source>Illustrator must save it with “Create PDF Compatible File” ticked.</source>
<translation>В Illustrator файл треба зберегти з позначкою «Create PDF Compatible File».</translation>
</message>
<message>
<source>Import a &amp;force curve…</source>
<translation>Імпортувати криву &amp;зусилля…</translation>
</message>
<message>
<source>Import a &amp;measured cam…</source>
<translation>Імпортувати виміряний &amp;кулачок…</translation>
</message>
<message>
<source>Import the plate's &amp;unevenness…</source>
<translation>Імпортувати &amp;нерівність плити…</translation>
</message>
<message>
<source>Import…</source>
<translation>Імпортувати…</translation>
</message>
<message>
<source>In any direction.</source>
<translation>У будь-якому напрямі.</translation>
</message>
<message>
<source>In column {column}, numbers without a unit are read in {unit}.</source>
<translation>У стовпці {column} числа без одиниці прочитано в {unit}.</translation>
</message>
<message>
<source>In full: {value}</source>
<translation>Повністю: {value}</translation>
</message>
<message>
<source>In millimetres, in the cam's own frame, centred on the shaft.</source>
<translation>У міліметрах, у системі координат кулачка з початком на осі вала.</translation>
</message>
<message>
<source>In sheets per hour, with the multiple of the sheet rate that meets the natural frequency: {speeds}.</source>
<translation>В аркушах за годину, з номером гармоніки частоти подавання аркушів, що збігається з власною частотою: {speeds}.</translation>
</message>
<message>
<source>In the design</source>
<translation>У проєкті</translation>
</message>
<message>
<source>In “{units}” the layout is {size:mm} across, an absurd size for a die: check the units.</source>
<translation>В одиницях «{units}» розкладка має розмір {size:mm}, неможливий для форми: перевірте одиниці.</translation>
</message>
<message>
<source>Inch</source>
<translation>Дюймові</translation>
</message>
<message>
<source>Inertia</source>
<translation>Інерція</translation>
</message>
<message>
<source>Inertia (0: derive)</source>
<translation>Момент інерції (0: обчислити)</translation>
</message>
<message>
<source>Inputs</source>
<translation>Вхідні дані</translation>
</message>
<message>
<source>Is the die known for sure?</source>
<translation>Чи форма відома напевно?</translation>
</message>
<message>
<source>It cannot cut all</source>
<translation>Усього не висікти</translation>
</message>
<message>
<source>It does not pass at present either. The search could not mend it with what may move, and kept it from getting worse.</source>
<translation>Ця перевірка не проходить і зараз. Пошук не зміг виправити це дозволеними змінами, але не дав їй погіршитися.</translation>
</message>
<message>
<source>It dwells for {top:deg} at the top and {bottom:deg} at the bottom.</source>
<translation>Вистій: {top:deg} угорі та {bottom:deg} унизу.</translation>
</message>
<message>
<source>It has been set aside as {path}.</source>
<translation>Відкладено під назвою {path}.</translation>
</message>
<message>
<source>It holds for this speed, board and place of the job, and is no rating of the frame.</source>
<translation>Це чинне для цієї швидкості, картону й положення форми і не є номінальним зусиллям станини.</translation>
</message>
<message>
<source>It is cut short or altered.</source>
<translation>Файл обірвано або змінено.</translation>
</message>
<message>
<source>It is read as a matrix, with {across} in the top row and {down} in the first column, both in {unit}, and the heights in {height_unit}.</source>
<translation>Прочитано як матрицю з {across} у верхньому рядку та {down} у першому стовпці, обидва в {unit}, і висотами в {height_unit}.</translation>
</message>
<message>
<source>It makes these checks worse: {checks}.</source>
<translation>Це погіршує такі перевірки: {checks}.</translation>
</message>
<message>
<source>It needs a larger base radius or less lift.</source>
<translation>Потрібен більший початковий радіус або менший підйом.</translation>
</message>
<message>
<source>It needs a larger base radius, shorter dwells or a smaller roller.</source>
<translation>Потрібен більший початковий радіус, коротші вистої або менший ролик.</translation>
</message>
<message>
<source>It needs a stronger bush, or rolling bearings in the joints.</source>
<translation>Потрібна міцніша втулка або підшипники кочення в шарнірах.</translation>
</message>
<message>
<source>It needs a wider contact, a larger roller or harder materials.</source>
<translation>Потрібен ширший контакт, більший ролик або твердіші матеріали.</translation>
</message>
<message>
<source>It needs more spring, or less friction or speed.</source>
<translation>Потрібна сильніша пружина або менші тертя чи швидкість.</translation>
</message>
<message>
<source>It passes without its full reserve, as it does at present. The search could not gain that with what may move.</source>
<translation>Ця перевірка проходить без повного запасу, як і зараз. Пошук не зміг досягти його дозволеними змінами.</translation>
</message>
<message>
<source>It stands {beyond:mm} beyond the edge.</source>
<translation>Вони виходять за край на {beyond:mm}.</translation>
</message>
<message>
<source>It stays {spare:mm} from the nearest edge.</source>
<translation>До найближчого краю лишається {spare:mm}.</translation>
</message>
<message>
<source>It tilts only between cuts.</source>
<translation>Нахиляється лише між висіканнями.</translation>
</message>
<message>
<source>It was released, so the search ignored it.</source>
<translation>Це обмеження знято, тож пошук його не враховував.</translation>
</message>
<message>
<source>Its W comes from its equation 1, because the printed column belongs to another cam.</source>
<translation>W обчислено за її рівнянням 1, бо надрукований стовпець стосується іншого кулачка.</translation>
</message>
<message>
<source>Its W is the printed column.</source>
<translation>W узято з надрукованого стовпця.</translation>
</message>
<message>
<source>Its acceleration is unbounded at both ends, so force, stress and wear have no peak to report.</source>
<translation>Пришвидшення на обох кінцях необмежене, тож зусилля, напруження і спрацювання не мають скінченного максимуму.</translation>
</message>
<message>
<source>Its total length.</source>
<translation>Їхня загальна довжина.</translation>
</message>
<message>
<source>Its total length. Any length here sets the job's force and offset.</source>
<translation>Їхня загальна довжина. Будь-яка задана тут довжина визначає зусилля і зміщення форми.</translation>
</message>
<message>
<source>Its worst loaded skew, {skew:mm}, is also at this angle.</source>
<translation>Найбільший перекіс під навантаженням, {skew:mm}, теж припадає на цей кут.</translation>
</message>
<message>
<source>J</source>
<translation>Дж</translation>
</message>
<message>
<source>Job</source>
<translation>Завдання</translation>
</message>
<message>
<source>Joint clearance</source>
<translation>Зазор у шарнірах</translation>
</message>
<message>
<source>Joint clearance +</source>
<translation>Зазор у шарнірах +</translation>
</message>
<message>
<source>Jump speed</source>
<translation>Межа відриву</translation>
</message>
<message>
<source>Key</source>
<translation>Ключ</translation>
</message>
<message>
<source>Kind</source>
<translation>Вид</translation>
</message>
<message>
<source>Knee pin</source>
<translation>Коліно</translation>
</message>
<message>
<source>Largest W of the sine law</source>
<translation>Найбільше W синусоїдального закону</translation>
</message>
<message>
<source>Largest link angle</source>
<translation>Найбільший кут розпірного гонка</translation>
</message>
<message>
<source>Largest pressure angle</source>
<translation>Найбільший кут тиску</translation>
</message>
<message>
<source>Largest radial force</source>
<translation>Найбільше радіальне зусилля</translation>
</message>
<message>
<source>Largest sample</source>
<translation>Найбільше у вибірці</translation>
</message>
<message>
<source>Largest skew</source>
<translation>Найб. перекіс</translation>
</message>
<message>
<source>Largest skew under load</source>
<translation>Найбільший перекіс під навантаженням</translation>
</message>
<message>
<source>Largest skew, % of the span</source>
<translation>Найбільший перекіс, % відстані між опорами</translation>
</message>
<message>
<source>Largest skew, unloaded</source>
<translation>Найб. перекіс без навант.</translation>
</message>
<message>
<source>Largest tangential force</source>
<translation>Найбільше колове зусилля</translation>
</message>
<message>
<source>Largest tilt</source>
<translation>Найбільший нахил</translation>
</message>
<message>
<source>Largest tilt, unloaded</source>
<translation>Найбільший нахил без навантаження</translation>
</message>
<message>
<source>Lay the patch (zones: {count}). It leaves an unevenness of {after:mm}, from {before:mm}.</source>
<translation>Накладіть приправку (зон: {count}). Вона зменшує нерівномірність із {before:mm} до {after:mm}.</translation>
</message>
<message>
<source>Lay the patch on the plan</source>
<translation>Накласти приправку на план</translation>
</message>
<message>
<source>Lay the sheet printed side up on the back of the die, as the die hangs in the press, with the front edge to the front. It is not mirrored against a cut sheet that lies in the press, and it is the mirror image of the cutting face. Hold it against a cut sheet before you tape.</source>
<translation>Покладіть аркуш друком догори на зворот форми так, як форма висить у пресі, переднім краєм уперед. Щодо висіченого аркуша, який лежить у пресі, він не дзеркальний, а щодо різального боку форми — дзеркальний. Перш ніж клеїти, звірте його з висіченим аркушем.</translation>
</message>
<message>
<source>Lay the zones in their order. Where they overlap, each adds its tapes to those under it.</source>
<translation>Накладайте зони за їхнім порядком. Де вони перекриваються, кожна додає свої стрічки до тих, що під нею.</translation>
</message>
<message>
<source>Layout</source>
<translation>Розкладка</translation>
</message>
<message>
<source>Layout file</source>
<translation>Файл розкладки</translation>
</message>
<message>
<source>Layout…</source>
<translation>Розкладка…</translation>
</message>
<message>
<source>Lays the torque and forces of a shaft that twists over those of a rigid one.</source>
<translation>Накладає момент і сили для вала, що закручується, на криві для жорсткого вала.</translation>
</message>
<message>
<source>Least base radius</source>
<translation>Найменший початковий радіус</translation>
</message>
<message>
<source>Least contact</source>
<translation>Найменший контакт</translation>
</message>
<message>
<source>Least contact force</source>
<translation>Найменша контактна сила</translation>
</message>
<message>
<source>Least contact force, elastic shaft</source>
<translation>Найменша контактна сила, пружний вал</translation>
</message>
<message>
<source>Least contact force, rigid shaft</source>
<translation>Найменша контактна сила, жорсткий вал</translation>
</message>
<message>
<source>Least force on a support</source>
<translation>Найменша сила на опорі</translation>
</message>
<message>
<source>Least spring preload</source>
<translation>Найменший натяг пружини</translation>
</message>
<message>
<source>Least transmission angle</source>
<translation>Найменший кут передачі</translation>
</message>
<message>
<source>Left</source>
<translation>Ліворуч</translation>
</message>
<message>
<source>Left arm at the bottom, °</source>
<translation>Ліве плече в нижньому положенні, °</translation>
</message>
<message>
<source>Length</source>
<translation>Довжина</translation>
</message>
<message>
<source>Lengthen rocker and link, shorten the crank, or make the pins thinner.</source>
<translation>Подовжте коромисло й розпірний гонок, укоротіть корбу або зробіть пальці тоншими.</translation>
</message>
<message>
<source>Lengths</source>
<translation>Довжини</translation>
</message>
<message>
<source>Let from 1 to {most} different parameters move.</source>
<translation>Дозвольте змінювати від 1 до {most} різних параметрів.</translation>
</message>
<message>
<source>Let the drive's inertia be derived from its parts.</source>
<translation>Нехай момент інерції привода обчислюється за його деталями.</translation>
</message>
<message>
<source>Let the drive's stiffness be derived from its shaft.</source>
<translation>Нехай жорсткість привода обчислюється за його валом.</translation>
</message>
<message>
<source>Let the sweep finish first.</source>
<translation>Спершу дочекайтеся кінця перебору.</translation>
</message>
<message>
<source>Level the plate's four supports.</source>
<translation>Вирівняйте чотири опори плити.</translation>
</message>
<message>
<source>Level with shims</source>
<translation>Вирівняти прокладками</translation>
</message>
<message>
<source>Lever</source>
<translation>Важіль</translation>
</message>
<message>
<source>Lever force</source>
<translation>Зусилля важеля</translation>
</message>
<message>
<source>Lever length</source>
<translation>Довжина важеля</translation>
</message>
<message>
<source>Lever length ±</source>
<translation>Довжина важеля ±</translation>
</message>
<message>
<source>Lever mass</source>
<translation>Маса важеля</translation>
</message>
<message>
<source>Licences</source>
<translation>Ліцензії</translation>
</message>
<message>
<source>Life</source>
<translation>Ресурс</translation>
</message>
<message>
<source>Life is the time until the first part is worn to its limit.</source>
<translation>Ресурс — це час, за який перша деталь спрацьовується до своєї межі.</translation>
</message>
<message>
<source>Life is {life:h} ({basis}); {required:h} are required. First to wear out: {part}.</source>
<translation>Ресурс — {life:h} ({basis}); потрібно {required:h}. Першим спрацьовується: {part}.</translation>
</message>
<message>
<source>Life is {life} ({basis}); {required:h} are required. First to wear out: {part}.</source>
<translation>Ресурс — {life} ({basis}); потрібно {required:h}. Спрацьовується першим: {part}.</translation>
</message>
<message>
<source>Life of cam and rollers</source>
<translation>Ресурс кулачка й роликів</translation>
</message>
<message>
<source>Life, million sheets</source>
<translation>Ресурс, млн аркушів</translation>
</message>
<message>
<source>Life, shift-years</source>
<translation>Ресурс, років в одну зміну</translation>
</message>
<message>
<source>Lift</source>
<translation>Підйом</translation>
</message>
<message>
<source>Light</source>
<translation>Світла</translation>
</message>
<message>
<source>Limit</source>
<translation>Межа</translation>
</message>
<message>
<source>Limits</source>
<translation>Межі</translation>
</message>
<message>
<source>Limits reached</source>
<translation>Досягнення меж</translation>
</message>
<message>
<source>Limits that differ from the typical ones: {limits}.</source>
<translation>Межі, відмінні від типових: {limits}.</translation>
</message>
<message>
<source>Limits, friction and material values are typical ones unless they were edited. They are not measurements of this press.</source>
<translation>Межі, тертя і властивості матеріалів типові, якщо їх не змінено. Це не результати вимірювань цього преса.</translation>
</message>
<message>
<source>Lines</source>
<translation>Лінії</translation>
</message>
<message>
<source>Lines round a die that has its own cut are taken for the sheet or the bleed.</source>
<translation>Лінії навколо форми, що має власний контур висікання, прийнято за край аркуша або виліт під обріз.</translation>
</message>
<message>
<source>Lines that are hidden in the file are not counted: {groups}.</source>
<translation>Лінії, приховані у файлі, не зараховано: {groups}.</translation>
</message>
<message>
<source>Lines that are white, or far thicker than the cut, are taken for printed artwork.</source>
<translation>Білі лінії та лінії, набагато товщі за різ, прийнято за друкований малюнок.</translation>
</message>
<message>
<source>Lines that lie inside the cut and end on it are taken for folds.</source>
<translation>Лінії, що лежать усередині контуру висікання й закінчуються на ньому, прийнято за біги.</translation>
</message>
<message>
<source>Link</source>
<translation>Розпірний гонок</translation>
</message>
<message>
<source>Link length</source>
<translation>Довжина розпірного гонка</translation>
</message>
<message>
<source>Link length ±</source>
<translation>Довжина розпірного гонка ±</translation>
</message>
<message>
<source>Link mass</source>
<translation>Маса розпірного гонка</translation>
</message>
<message>
<source>Link strength</source>
<translation>Міцність ланок</translation>
</message>
<message>
<source>Link stress</source>
<translation>Напруження в ланках</translation>
</message>
<message>
<source>Link within {angle:deg} of vertical</source>
<translation>Розпірний гонок у межах {angle:deg} від вертикалі</translation>
</message>
<message>
<source>Linkage at this angle (DXF)</source>
<translation>Механізм при цьому куті (DXF)</translation>
</message>
<message>
<source>Links are rigid, and each moves in its plane. Figures marked “elastic” come from a shaft that twists behind a flywheel at constant speed; the others from a rigid shaft. It is solved at {steps} steps of one turn, with analytic derivatives. Each side has a front and a rear lever: contact and joint forces are for the worse of the two, torque for the whole shaft.</source>
<translation>Ланки жорсткі, і кожна рухається у своїй площині. Показники з позначкою «пружний вал» знайдено для вала, що закручується за маховиком зі сталою швидкістю; решту — для жорсткого вала. Модель розв'язано в {steps} положеннях одного оберту з аналітичними похідними. Кожен бік має передній і задній важіль: контактні й шарнірні зусилля подано для більш навантаженого з двох, момент — для всього вала.</translation>
</message>
<message>
<source>Load</source>
<translation>Навантаження</translation>
</message>
<message>
<source>Load on a roller's shaft</source>
<translation>Зусилля на вал ролика</translation>
</message>
<message>
<source>Load on the cam's shaft</source>
<translation>Зусилля на вал кулачка</translation>
</message>
<message>
<source>Loaded tilt</source>
<translation>Нахил під навантаженням</translation>
</message>
<message>
<source>Loads</source>
<translation>Навантаження</translation>
</message>
<message>
<source>Lobe height error</source>
<translation>Похибка висоти виступу</translation>
</message>
<message>
<source>Lobe height ±</source>
<translation>Висота виступу ±</translation>
</message>
<message>
<source>Log and autosave: {path}</source>
<translation>Журнал і автозбереження: {path}</translation>
</message>
<message>
<source>Look for a better design</source>
<translation>Пошук кращого проєкту</translation>
</message>
<message>
<source>Looking for a cure…</source>
<translation>Пошук виправлення…</translation>
</message>
<message>
<source>Lower pin</source>
<translation>Нижній палець</translation>
</message>
<message>
<source>Lowest at x, y</source>
<translation>Найнижча в x, y</translation>
</message>
<message>
<source>Lowest speed</source>
<translation>Найменша продуктивність</translation>
</message>
<message>
<source>MB when unpacked</source>
<translation>МБ після розпакування</translation>
</message>
<message>
<source>MPa</source>
<translation>МПа</translation>
</message>
<message>
<source>MPa·m/s</source>
<translation>МПа·м/с</translation>
</message>
<message>
<source>Machine</source>
<translation>Машина</translation>
</message>
<message>
<source>Made on {date} for the layout “{layout}”, {rows} × {columns}, with a force of {force:kn}.</source>
<translation>Зроблено {date} для розкладки «{layout}», {rows} × {columns}, із зусиллям {force:kn}.</translation>
</message>
<message>
<source>Main bearing</source>
<translation>Корінний підшипник</translation>
</message>
<message>
<source>Main parameters</source>
<translation>Основні параметри</translation>
</message>
<message>
<source>Make every link at least {length:mm} long, or the pins thinner.</source>
<translation>Зробіть кожну ланку не коротшою за {length:mm} або пальці тоншими.</translation>
</message>
<message>
<source>Make the base radius at least {radius:mm}, or the shaft thinner.</source>
<translation>Зробіть початковий радіус не меншим за {radius:mm} або вал тоншим.</translation>
</message>
<message>
<source>Make the lever at least {length:mm} long, or the pins thinner.</source>
<translation>Зробіть важіль не коротшим за {length:mm} або пальці тоншими.</translation>
</message>
<message>
<source>Make the pins {value} long.</source>
<translation>Зробіть пальці завдовжки {value}.</translation>
</message>
<message>
<source>Make the pins {value} thick.</source>
<translation>Зробіть пальці діаметром {value}.</translation>
</message>
<message>
<source>Make the posts at least {value} tall.</source>
<translation>Зробіть стояки заввишки не менше {value}.</translation>
</message>
<message>
<source>Make the roller radius at least {radius:mm}, or the pins thinner.</source>
<translation>Зробіть радіус ролика не меншим за {radius:mm} або пальці тоншими.</translation>
</message>
<message>
<source>Makes these changes, as one step that can be undone.</source>
<translation>Вносить ці зміни одним кроком, який можна скасувати.</translation>
</message>
<message>
<source>Masses that followed</source>
<translation>Маси, що змінилися слідом</translation>
</message>
<message>
<source>Maximise life</source>
<translation>Максимізувати ресурс</translation>
</message>
<message>
<source>Maximise speed</source>
<translation>Максимізувати продуктивність</translation>
</message>
<message>
<source>May move, from and to</source>
<translation>Можна змінювати, від і до</translation>
</message>
<message>
<source>Mean of the samples</source>
<translation>Середнє вибірки</translation>
</message>
<message>
<source>Mean power</source>
<translation>Сер. потужність</translation>
</message>
<message>
<source>Measured</source>
<translation>Виміряний</translation>
</message>
<message>
<source>Measured cam</source>
<translation>Виміряний кулачок</translation>
</message>
<message>
<source>Measured depth</source>
<translation>Виміряна глибина</translation>
</message>
<message>
<source>Measured force curve</source>
<translation>Виміряна крива зусилля</translation>
</message>
<message>
<source>Measured frequency</source>
<translation>Виміряна частота</translation>
</message>
<message>
<source>Measured minus smoothed: {rms:um} root mean square, {most:um} at most</source>
<translation>Виміряне мінус згладжене: {rms:um} середньоквадратично, щонайбільше {most:um}</translation>
</message>
<message>
<source>Measured on</source>
<translation>Що виміряно</translation>
</message>
<message>
<source>Measured part</source>
<translation>Виміряна деталь</translation>
</message>
<message>
<source>Measured points: {count}.</source>
<translation>Виміряних точок: {count}.</translation>
</message>
<message>
<source>Measured sag</source>
<translation>Виміряний прогин</translation>
</message>
<message>
<source>Measured unevenness</source>
<translation>Виміряна нерівність</translation>
</message>
<message>
<source>Measured wear over the model's; 0 is not calibrated.</source>
<translation>Відношення виміряного спрацювання до розрахункового; 0 — не калібровано.</translation>
</message>
<message>
<source>Measurement</source>
<translation>Вимірювання</translation>
</message>
<message>
<source>Meshes are read as their visible edges: {count}.</source>
<translation>Сітки прочитано як їхні видимі ребра: {count}.</translation>
</message>
<message>
<source>Method and assumptions</source>
<translation>Метод і припущення</translation>
</message>
<message>
<source>Metric</source>
<translation>Метричні</translation>
</message>
<message>
<source>Middle tape</source>
<translation>Середня стрічка</translation>
</message>
<message>
<source>Minimise contact stress</source>
<translation>Мінімізувати контактне напруження</translation>
</message>
<message>
<source>Minimise largest skew</source>
<translation>Мінімізувати найбільший перекіс</translation>
</message>
<message>
<source>Minimise peak torque</source>
<translation>Мінімізувати піковий момент</translation>
</message>
<message>
<source>Model space has no lines, so paper space is read (sheet 1 of {count}): check its scale.</source>
<translation>У просторі моделі немає ліній, тож прочитано простір аркуша (аркуш 1 із {count}): перевірте масштаб.</translation>
</message>
<message>
<source>Modified sine (assumed)</source>
<translation>Похила синусоїда (припущення)</translation>
</message>
<message>
<source>Modified trapezoid</source>
<translation>Модифікована трапеція</translation>
</message>
<message>
<source>More channels</source>
<translation>Інші канали</translation>
</message>
<message>
<source>Most worn pin</source>
<translation>Найбільш спрацьований палець</translation>
</message>
<message>
<source>Motion law</source>
<translation>Закон руху</translation>
</message>
<message>
<source>Motion laws compared</source>
<translation>Порівняння законів руху</translation>
</message>
<message>
<source>Motor power</source>
<translation>Потужність двигуна</translation>
</message>
<message>
<source>Motor without a clutch</source>
<translation>Двигун без муфти</translation>
</message>
<message>
<source>Move back</source>
<translation>Зсунути назад</translation>
</message>
<message>
<source>Move right</source>
<translation>Зсунути праворуч</translation>
</message>
<message>
<source>Move the die</source>
<translation>Переміщення форми</translation>
</message>
<message>
<source>Move the die to centre its pressure.</source>
<translation>Пересуньте форму, щоб центрувати тиск.</translation>
</message>
<message>
<source>Move the die towards the middle.</source>
<translation>Пересуньте форму до середини.</translation>
</message>
<message>
<source>Move the die {ways}.</source>
<translation>Пересуньте форму {ways}.</translation>
</message>
<message>
<source>Move the job</source>
<translation>Пересунути форму</translation>
</message>
<message>
<source>Multiplies the contact force for stress and wear.</source>
<translation>Множить контактну силу для розрахунку напружень і спрацювання.</translation>
</message>
<message>
<source>Multiplies the force to cut.</source>
<translation>Множить зусилля висікання.</translation>
</message>
<message>
<source>Must hold; untick to release</source>
<translation>Обмеження; зніміть позначку, щоб звільнити</translation>
</message>
<message>
<source>N</source>
<translation>Н</translation>
</message>
<message>
<source>N/mm</source>
<translation>Н/мм</translation>
</message>
<message>
<source>N/mm²</source>
<translation>Н/мм²</translation>
</message>
<message>
<source>Name</source>
<translation>Назва</translation>
</message>
<message>
<source>Name the design</source>
<translation>Назва проєкту</translation>
</message>
<message>
<source>Natural frequency</source>
<translation>Власна частота</translation>
</message>
<message>
<source>Natural frequency ratio</source>
<translation>Кратність власної частоти</translation>
</message>
<message>
<source>Negative where the blanks nest.</source>
<translation>Від'ємний, якщо розгортки заходять одна в одну.</translation>
</message>
<message>
<source>Next page</source>
<translation>Наступна сторінка</translation>
</message>
<message>
<source>No</source>
<translation>Ні</translation>
</message>
<message>
<source>No base radius gives this pressure angle.</source>
<translation>Жоден початковий радіус не дає цього кута тиску.</translation>
</message>
<message>
<source>No change of parts was found that cures it: this press cannot do this job without the warning.</source>
<translation>Не знайдено зміни деталей, яка б це виправила: цей прес не виконає це завдання без застереження.</translation>
</message>
<message>
<source>No change of parts was found that cures it: this press cannot do this job.</source>
<translation>Не знайдено зміни деталей, яка б це виправила: цей прес не може виконати це завдання.</translation>
</message>
<message>
<source>No check limits it within the accepted range.</source>
<translation>У допустимому діапазоні її не обмежує жодна перевірка.</translation>
</message>
<message>
<source>No colour</source>
<translation>Без кольору</translation>
</message>
<message>
<source>No crank gives this swing with these lengths. Shorten the stroke or the rocker.</source>
<translation>За цих довжин жодна корба не дає такого розмаху. Зменште хід або коромисло.</translation>
</message>
<message>
<source>No cure was found that lowers the force to cut all.</source>
<translation>Не знайдено заходу, що зменшує зусилля повного висікання.</translation>
</message>
<message>
<source>No curve can be drawn for: {laws}.</source>
<translation>Не можна побудувати криву для: {laws}.</translation>
</message>
<message>
<source>No curve: the motion holds at none of these speeds.</source>
<translation>Кривої немає: розрахований рух недійсний в усьому діапазоні.</translation>
</message>
<message>
<source>No design was found</source>
<translation>Варіанта не знайдено</translation>
</message>
<message>
<source>No design was found that meets every constraint. The nearest is blocked by: {names}. Release it, or widen the bounds.</source>
<translation>Не знайдено варіанта, що задовольняє всі обмеження. Найближчому заважає: {names}. Зніміть це обмеження або розширте межі.</translation>
</message>
<message>
<source>No design was found, so there is nothing to adopt.</source>
<translation>Варіанта не знайдено, тож приймати нічого.</translation>
</message>
<message>
<source>No elastic curve: {reason}.</source>
<translation>Пружних кривих немає: {reason}.</translation>
</message>
<message>
<source>No file gives it, so a half is assumed.</source>
<translation>Жоден файл її не містить, тож прийнято половину.</translation>
</message>
<message>
<source>No fold was found, yet some of these lines run across the blank. They may be folds.</source>
<translation>Жодного бігу не знайдено, проте деякі з цих ліній перетинають заготовку. Можливо, це біги.</translation>
</message>
<message>
<source>No law is ticked.</source>
<translation>Не позначено жодного закону.</translation>
</message>
<message>
<source>No lever or link has a mass, so their strength and their inertia are not known.</source>
<translation>Маси важелів і гонків не задано, тож їхні міцність та інерція невідомі.</translation>
</message>
<message>
<source>No line is known to be rule: assign the groups.</source>
<translation>Жодну лінію не розпізнано як лінійку: призначте групи.</translation>
</message>
<message>
<source>No one parameter cures it; change several of {keys}.</source>
<translation>Одним параметром цього не усунути; змініть кілька з-поміж {keys}.</translation>
</message>
<message>
<source>No parameter differs.</source>
<translation>Параметри не відрізняються.</translation>
</message>
<message>
<source>No parameter matches this search.</source>
<translation>Такого параметра не знайдено.</translation>
</message>
<message>
<source>No patch from these tapes would lower the force to cut all.</source>
<translation>Жодна приправка з цих стрічок не зменшила б зусилля повного висікання.</translation>
</message>
<message>
<source>No patch of a few zones makes this die cut everywhere: level the plate or move the die first.</source>
<translation>Жодна приправка з кількох зон не дасть цій формі висікати всюди: спершу вирівняйте плиту або пересуньте форму.</translation>
</message>
<message>
<source>No rated force is given, so the job is not compared with a nameplate.</source>
<translation>Номінальне зусилля не задано, тож завдання не порівняно з паспортним.</translation>
</message>
<message>
<source>No rated force is given.</source>
<translation>Номінал не задано.</translation>
</message>
<message>
<source>No recent files</source>
<translation>Немає нещодавніх файлів</translation>
</message>
<message>
<source>No shim is needed at the cut; {rest:mm} of skew remains.</source>
<translation>Прокладка не потрібна; лишається перекіс {rest:mm}.</translation>
</message>
<message>
<source>No shim would help; {rest:mm} of skew remains.</source>
<translation>Жодна прокладка не допоможе; лишається перекіс {rest:mm}.</translation>
</message>
<message>
<source>No spring can follow an unbounded acceleration.</source>
<translation>Жодна пружина не встигне за необмеженим пришвидшенням.</translation>
</message>
<message>
<source>No spring is advised.</source>
<translation>Жодної пружини не рекомендовано.</translation>
</message>
<message>
<source>No steady motion was found: the shaft swings so far that the drive would stop or turn back.</source>
<translation>Усталеного руху не знайдено: вал коливається так сильно, що привод зупинявся б або йшов назад.</translation>
</message>
<message>
<source>No table of at least two columns and three rows of numbers was found.</source>
<translation>Не знайдено таблиці щонайменше з двох стовпців і трьох рядків чисел.</translation>
</message>
<message>
<source>No thickness from {thinnest:mm} to {thickest:mm} gives a sag of {sag:mm} under {force:kn}. The present ones give {expected:mm}.</source>
<translation>Жодна товщина від {thinnest:mm} до {thickest:mm} не дає прогину {sag:mm} під силою {force:kn}. Теперішні дають {expected:mm}.</translation>
</message>
<message>
<source>None</source>
<translation>Немає</translation>
</message>
<message>
<source>None from {low} to {high:per_h}.</source>
<translation>Від {low} до {high:per_h} такої немає.</translation>
</message>
<message>
<source>None stands apart from its neighbours in this range.</source>
<translation>У цьому діапазоні жоден не відокремлений від сусідніх.</translation>
</message>
<message>
<source>None: the force is given directly.</source>
<translation>Немає: зусилля задано безпосередньо.</translation>
</message>
<message>
<source>Not as it stands</source>
<translation>У такому стані — ні</translation>
</message>
<message>
<source>Not assessed</source>
<translation>Не оцінено</translation>
</message>
<message>
<source>Not assessed: {subjects}.</source>
<translation>Не оцінено: {subjects}.</translation>
</message>
<message>
<source>Not confirmed</source>
<translation>Не підтверджено</translation>
</message>
<message>
<source>Not known</source>
<translation>Невідомо</translation>
</message>
<message>
<source>Not read: {count} of {entity}.</source>
<translation>Не прочитано об'єктів {entity}: {count}.</translation>
</message>
<message>
<source>Not rule</source>
<translation>Не лінійка</translation>
</message>
<message>
<source>Note</source>
<translation>Примітка</translation>
</message>
<message>
<source>Nothing</source>
<translation>Нічого</translation>
</message>
<message>
<source>Now</source>
<translation>Зараз</translation>
</message>
<message>
<source>Now between cuts</source>
<translation>Зараз між висіканнями</translation>
</message>
<message>
<source>Now cutting</source>
<translation>Зараз висікання</translation>
</message>
<message>
<source>Numbers in CSV</source>
<translation>Числа в CSV</translation>
</message>
<message>
<source>Numbers outside the table are left out: line {lines}.</source>
<translation>Числа поза таблицею пропущено: рядок {lines}.</translation>
</message>
<message>
<source>N·m</source>
<translation>Н·м</translation>
</message>
<message>
<source>Oblique</source>
<translation>Навскіс</translation>
</message>
<message>
<source>Of a slider on a sliding guide, which is one whose friction is above 0.02. The pad is as wide as a pin is long. 0 takes 2.5 pin diameters.</source>
<translation>Для повзуна на напрямній ковзання, тобто з тертям понад 0,02. Ширина башмака дорівнює довжині пальця. 0 — 2,5 діаметра пальця.</translation>
</message>
<message>
<source>Of a solid plate as stiff as the real one. It is assumed until it is calibrated by a measured sag. 0 takes 250 mm.</source>
<translation>Суцільної плити, такої ж жорсткої, як справжня. Це припущення, доки її не відкалібровано за виміряним прогином. 0 означає 250 мм.</translation>
</message>
<message>
<source>Of belts and gears between motor and shaft.</source>
<translation>Пасів і зубчастих передач між двигуном і валом.</translation>
</message>
<message>
<source>Of each coupler, taken as a uniform bar.</source>
<translation>Кожного гонка як однорідного стрижня.</translation>
</message>
<message>
<source>Of each lever, taken as a uniform bar.</source>
<translation>Кожного важеля як однорідного стрижня.</translation>
</message>
<message>
<source>Of each link, taken as a uniform bar.</source>
<translation>Кожного розпірного гонка як однорідного стрижня.</translation>
</message>
<message>
<source>Of each of the four on its own. The other tolerances move a side's front and rear support together.</source>
<translation>Кожної з чотирьох окремо. Інші допуски зміщують передню й задню опори одного боку разом.</translation>
</message>
<message>
<source>Of each of the four rollers.</source>
<translation>Кожного з чотирьох роликів.</translation>
</message>
<message>
<source>Of each rocker, taken as a uniform bar.</source>
<translation>Кожного коромисла як однорідного стрижня.</translation>
</message>
<message>
<source>Of each side.</source>
<translation>Для кожного боку.</translation>
</message>
<message>
<source>Of each slider with its roller.</source>
<translation>Кожного повзуна разом із роликом.</translation>
</message>
<message>
<source>Of every lever and link pin.</source>
<translation>Кожного пальця важелів і ланок.</translation>
</message>
<message>
<source>Of one lobe against the other.</source>
<translation>Одного виступу відносно іншого.</translation>
</message>
<message>
<source>Of plate and head.</source>
<translation>Обох плит.</translation>
</message>
<message>
<source>Of plate and head; about 170 000 MPa for ductile iron.</source>
<translation>Обох плит; близько 170 000 МПа для високоміцного чавуну.</translation>
</message>
<message>
<source>Of the cams or the crank with their shaft, without the flywheel. 0 assumes the parts as drawn, in solid steel.</source>
<translation>Кулачків чи корби разом із валом, без маховика. 0 — деталі за кресленням, із суцільної сталі.</translation>
</message>
<message>
<source>Of the cutter or grinding wheel, for the cam table.</source>
<translation>Фрези чи шліфувального круга, для таблиці кулачка.</translation>
</message>
<message>
<source>Of the left arm against the right.</source>
<translation>Лівого плеча відносно правого.</translation>
</message>
<message>
<source>Of the rocker pivots above the shaft.</source>
<translation>Опор коромисел над валом.</translation>
</message>
<message>
<source>Of the shaft with that inertia. Assumed; 0.02 to 0.1 is usual for a machine's drive.</source>
<translation>Вала з цим моментом інерції. Припущення; для приводів машин зазвичай від 0,02 до 0,1.</translation>
</message>
<message>
<source>Off-centre job</source>
<translation>Зміщена форма</translation>
</message>
<message>
<source>Offset to the back</source>
<translation>Зміщення назад</translation>
</message>
<message>
<source>Offset to the back from</source>
<translation>Зміщення назад взято з</translation>
</message>
<message>
<source>Offset to the back ±</source>
<translation>Зміщення назад ±</translation>
</message>
<message>
<source>Offset to the right</source>
<translation>Зміщення вправо</translation>
</message>
<message>
<source>Offset to the right from</source>
<translation>Зміщення вправо взято з</translation>
</message>
<message>
<source>Offset to the right ±</source>
<translation>Зміщення вправо ±</translation>
</message>
<message>
<source>On a bound</source>
<translation>На межі діапазону</translation>
</message>
<message>
<source>On each slider, with the roller on the base circle.</source>
<translation>На кожному повзуні, коли ролик на початковому колі.</translation>
</message>
<message>
<source>On the map, the arrow keys choose a point and Enter adopts it.</source>
<translation>На карті клавіші зі стрілками вибирають точку, а Enter її приймає.</translation>
</message>
<message>
<source>One of the two chosen columns is empty here.</source>
<translation>Один із двох вибраних стовпців тут порожній.</translation>
</message>
<message>
<source>One point in {count} is kept.</source>
<translation>Залишено одну точку з {count}.</translation>
</message>
<message>
<source>One turn, animated (GIF)</source>
<translation>Один оберт, анімація (GIF)</translation>
</message>
<message>
<source>Only a lift can be scaled to the design's; choose a unit.</source>
<translation>До підйому в проєкті можна масштабувати лише підйом; виберіть одиницю.</translation>
</message>
<message>
<source>Only if the preload is changed to {preload:n}; the swing is then {energy:j}.</source>
<translation>Лише якщо змінити натяг на {preload:n}; надлишкова робота тоді становить {energy:j}.</translation>
</message>
<message>
<source>Only the shaft's twist in steady running is assessed; starts, stops, backlash and the frame's ringing are not.</source>
<translation>Оцінено лише закручування вала в усталеному русі; пуски, зупинки, люфти й коливання станини не оцінено.</translation>
</message>
<message>
<source>Only what does not match</source>
<translation>Лише те, що не збігається</translation>
</message>
<message>
<source>Open &amp;recent</source>
<translation>Відкрити не&amp;щодавній</translation>
</message>
<message>
<source>Open a DXF, CF2, DDES2, HPGL, SVG or PDF layout…</source>
<translation>Відкрити розкладку DXF, CF2, DDES2, HPGL, SVG або PDF…</translation>
</message>
<message>
<source>Open a baseline</source>
<translation>Відкрити еталон</translation>
</message>
<message>
<source>Open a die's layout (DXF, CF2, DDES2, HPGL, SVG or PDF) to see whether it fits, where it will leave the sheet uncut, and where to patch.</source>
<translation>Відкрийте розкладку форми (DXF, CF2, DDES2, HPGL, SVG або PDF), щоб побачити, чи вона вміщається, де аркуш лишиться невисіченим і де потрібна приправка.</translation>
</message>
<message>
<source>Open a file</source>
<translation>Відкрити файл</translation>
</message>
<message>
<source>Open a layout and assign its lines, or type the lengths of rule.</source>
<translation>Відкрийте розкладку і призначте її лінії або введіть довжини лінійок.</translation>
</message>
<message>
<source>Open a layout…</source>
<translation>Відкрити розкладку…</translation>
</message>
<message>
<source>Open a table…</source>
<translation>Відкрити таблицю…</translation>
</message>
<message>
<source>Open the example job</source>
<translation>Відкрити приклад завдання</translation>
</message>
<message>
<source>Opening</source>
<translation>Розкриття</translation>
</message>
<message>
<source>Opening for the gripper bar</source>
<translation>Розкриття для каретки захватів</translation>
</message>
<message>
<source>Optimise</source>
<translation>Оптимізація</translation>
</message>
<message>
<source>Origin of x and y</source>
<translation>Початок x і y</translation>
</message>
<message>
<source>Out of date: this result is for an earlier design.</source>
<translation>Застаріло: цей результат — для попереднього стану проєкту.</translation>
</message>
<message>
<source>Outside cases</source>
<translation>Сторонні приклади</translation>
</message>
<message>
<source>Over one turn of the shaft</source>
<translation>За один оберт вала</translation>
</message>
<message>
<source>Over the &amp;years…</source>
<translation>З &amp;роками…</translation>
</message>
<message>
<source>Over the cycle</source>
<translation>Протягом циклу</translation>
</message>
<message>
<source>Over the years</source>
<translation>З роками</translation>
</message>
<message>
<source>Overlap η</source>
<translation>Коефіцієнт перекриття η</translation>
</message>
<message>
<source>Overloaded rule</source>
<translation>Перевантажені лінійки</translation>
</message>
<message>
<source>Overview, not to scale</source>
<translation>Огляд, не в масштабі</translation>
</message>
<message>
<source>Overwrite</source>
<translation>Перезаписати</translation>
</message>
<message>
<source>Page</source>
<translation>Сторінка</translation>
</message>
<message>
<source>Page {page} of {pages} is read, as the likeliest dieline. Pages with lines: {others}.</source>
<translation>Прочитано сторінку {page} із {pages} як найімовірніший крій. Сторінки з лініями: {others}.</translation>
</message>
<message>
<source>Pairs of depth and force that replace the straight line; scaled to the board thickness and the cutting force.</source>
<translation>Пари «глибина — зусилля» замість прямої; масштабуються до товщини картону й зусилля штанцювання.</translation>
</message>
<message>
<source>Pairs of shaft angle and radius.</source>
<translation>Пари «кут вала — радіус».</translation>
</message>
<message>
<source>Parameter</source>
<translation>Параметр</translation>
</message>
<message>
<source>Parts that the file does not place are left out: {parts}.</source>
<translation>Деталі, яких файл не розміщує, пропущено: {parts}.</translation>
</message>
<message>
<source>Pass</source>
<translation>Пройдено</translation>
</message>
<message>
<source>Passes, but with little reserve</source>
<translation>Проходить, але з малим запасом</translation>
</message>
<message>
<source>Patch</source>
<translation>Приправка</translation>
</message>
<message>
<source>Patch at 1:1 (DXF)</source>
<translation>Приправка 1:1 (DXF)</translation>
</message>
<message>
<source>Patch at 1:1, on one page (PDF)</source>
<translation>Приправка 1:1, на одній сторінці (PDF)</translation>
</message>
<message>
<source>Patch at 1:1, tiled on A4 (PDF)</source>
<translation>Приправка 1:1, частинами на A4 (PDF)</translation>
</message>
<message>
<source>Patch at 1:1, tiled on Letter (PDF)</source>
<translation>Приправка 1:1, частинами на Letter (PDF)</translation>
</message>
<message>
<source>Patch for {name}</source>
<translation>Приправка для {name}</translation>
</message>
<message>
<source>Patched, it cuts all at about {force:kn}.</source>
<translation>З приправкою все висікається приблизно за {force:kn}.</translation>
</message>
<message>
<source>Peak contact force</source>
<translation>Найбільша контактна сила</translation>
</message>
<message>
<source>Peak contact stress</source>
<translation>Найбільше контактне напруження</translation>
</message>
<message>
<source>Peak driving torque, elastic shaft</source>
<translation>Піковий рушійний момент, пружний вал</translation>
</message>
<message>
<source>Peak elastic approach</source>
<translation>Найбільше пружне зближення</translation>
</message>
<message>
<source>Peak force</source>
<translation>Пікове зусилля</translation>
</message>
<message>
<source>Peak pin bending</source>
<translation>Найбільший згин пальця</translation>
</message>
<message>
<source>Peak pin force</source>
<translation>Найбільша сила на пальці</translation>
</message>
<message>
<source>Peak pin pressure</source>
<translation>Найбільший тиск на пальці</translation>
</message>
<message>
<source>Peak pin p·v</source>
<translation>Найбільше p·v пальця</translation>
</message>
<message>
<source>Peak plate acceleration</source>
<translation>Найбільше пришвидшення плити</translation>
</message>
<message>
<source>Peak plate inertia</source>
<translation>Найбільша сила інерції плити</translation>
</message>
<message>
<source>Peak power</source>
<translation>Пікова потужність</translation>
</message>
<message>
<source>Peak subsurface shear</source>
<translation>Найбільше дотичне напруження</translation>
</message>
<message>
<source>Peak torque</source>
<translation>Піковий момент</translation>
</message>
<message>
<source>Peak torque, elastic shaft</source>
<translation>Піковий момент, пружний вал</translation>
</message>
<message>
<source>Peak torque, rigid shaft</source>
<translation>Піковий момент, жорсткий вал</translation>
</message>
<message>
<source>Perforating rule</source>
<translation>Перфорувальні лінійки</translation>
</message>
<message>
<source>Perforation centre, back</source>
<translation>Центр перфорації, назад</translation>
</message>
<message>
<source>Perforation centre, right</source>
<translation>Центр перфорації, праворуч</translation>
</message>
<message>
<source>Physical contact force</source>
<translation>Фізична контактна сила</translation>
</message>
<message>
<source>Physical model</source>
<translation>Фізична модель</translation>
</message>
<message>
<source>Picked lines: {count}, {length:mm} in all. Make them:</source>
<translation>Вибрано ліній: {count}, разом {length:mm}. Призначити тип:</translation>
</message>
<message>
<source>Picture (PNG)</source>
<translation>Зображення (PNG)</translation>
</message>
<message>
<source>Picture (SVG)</source>
<translation>Зображення (SVG)</translation>
</message>
<message>
<source>Pin bending stress</source>
<translation>Напруження згину пальця</translation>
</message>
<message>
<source>Pin diameter</source>
<translation>Діаметр пальця</translation>
</message>
<message>
<source>Pin factor</source>
<translation>Множник для пальців</translation>
</message>
<message>
<source>Pin force</source>
<translation>Сила на пальці</translation>
</message>
<message>
<source>Pin heating, p·v</source>
<translation>Нагрів пальців, p·v</translation>
</message>
<message>
<source>Pin length</source>
<translation>Довжина пальця</translation>
</message>
<message>
<source>Pin pressure</source>
<translation>Тиск на пальці</translation>
</message>
<message>
<source>Pin strength</source>
<translation>Міцність пальців</translation>
</message>
<message>
<source>Pin wear</source>
<translation>Пальці</translation>
</message>
<message>
<source>Pin wear at the required life</source>
<translation>Спрацювання пальця за потрібний ресурс</translation>
</message>
<message>
<source>Pin wear rate</source>
<translation>Коефіцієнт спрацювання</translation>
</message>
<message>
<source>Pins</source>
<translation>Пальці</translation>
</message>
<message>
<source>Pins wear by Archard's law. Wear is an estimate until it is calibrated against a measured depth, and each figure says which it is. Life is the time to the allowed depth.</source>
<translation>Пальці спрацьовуються за законом Арчарда. Спрацювання є оцінкою, доки його не відкалібровано за виміряною глибиною, і це зазначено біля кожного показника. Ресурс — час до допустимої глибини.</translation>
</message>
<message>
<source>Pitch curvature</source>
<translation>Кривина центрового профілю</translation>
</message>
<message>
<source>Pivot</source>
<translation>Опора</translation>
</message>
<message>
<source>Pivot height</source>
<translation>Висота опори</translation>
</message>
<message>
<source>Pivot, outward</source>
<translation>Опора, назовні</translation>
</message>
<message>
<source>Pivot, outward ±</source>
<translation>Опора, назовні ±</translation>
</message>
<message>
<source>Pivot, upward</source>
<translation>Опора, вгору</translation>
</message>
<message>
<source>Pivot, upward ±</source>
<translation>Опора, вгору ±</translation>
</message>
<message>
<source>Placement</source>
<translation>Розміщення</translation>
</message>
<message>
<source>Places that were measured more than once take their mean: {count}.</source>
<translation>Для місць, виміряних кілька разів, узято середнє: {count}.</translation>
</message>
<message>
<source>Places without a height are left out: {count}.</source>
<translation>Місця без висоти пропущено: {count}.</translation>
</message>
<message>
<source>Plate</source>
<translation>Плита</translation>
</message>
<message>
<source>Plate acceleration</source>
<translation>Пришвидшення плити</translation>
</message>
<message>
<source>Plate against level, heights magnified ×{factor}</source>
<translation>Плита відносно горизонту, висоти ×{factor}</translation>
</message>
<message>
<source>Plate and head are taken as flat, since their unevenness is not measured.</source>
<translation>Плити вважаються пласкими, бо їхню нерівність не виміряно.</translation>
</message>
<message>
<source>Plate and head are taken as flat.</source>
<translation>Плити вважаються пласкими.</translation>
</message>
<message>
<source>Plate and its supports</source>
<translation>Плита та її опори</translation>
</message>
<message>
<source>Plate and supports</source>
<translation>Плита й опори</translation>
</message>
<message>
<source>Plate depth</source>
<translation>Глибина плити</translation>
</message>
<message>
<source>Plate inertia</source>
<translation>Інерція плити</translation>
</message>
<message>
<source>Plate mass</source>
<translation>Маса плити</translation>
</message>
<message>
<source>Plate radius of gyration</source>
<translation>Радіус інерції плити</translation>
</message>
<message>
<source>Plate thickness</source>
<translation>Товщина плити</translation>
</message>
<message>
<source>Plate velocity</source>
<translation>Швидкість плити</translation>
</message>
<message>
<source>Plate width (0: derive)</source>
<translation>Ширина плити (0: обчислити)</translation>
</message>
<message>
<source>Play or pause</source>
<translation>Пуск або пауза</translation>
</message>
<message>
<source>Playing speed</source>
<translation>Темп анімації</translation>
</message>
<message>
<source>Plots this quantity.</source>
<translation>Показує графік цієї величини.</translation>
</message>
<message>
<source>Point at a speed to read its values. The wheel zooms.</source>
<translation>Наведіть вказівник, щоб побачити значення. Коліщатко змінює масштаб.</translation>
</message>
<message>
<source>Points</source>
<translation>Точок</translation>
</message>
<message>
<source>Poisson's ratio</source>
<translation>Коефіцієнт Пуассона</translation>
</message>
<message>
<source>Polynomial 3-4-5</source>
<translation>Поліном 3-4-5</translation>
</message>
<message>
<source>Polynomial 4-5-6-7</source>
<translation>Поліном 4-5-6-7</translation>
</message>
<message>
<source>Post height</source>
<translation>Висота стояків</translation>
</message>
<message>
<source>Post height (0: least)</source>
<translation>Висота стояків (0: найменша)</translation>
</message>
<message>
<source>Power</source>
<translation>Потужність</translation>
</message>
<message>
<source>Present</source>
<translation>Поточний</translation>
</message>
<message>
<source>Present speed</source>
<translation>Поточна продуктивність</translation>
</message>
<message>
<source>Preset</source>
<translation>Зразок</translation>
</message>
<message>
<source>Press</source>
<translation>Прес</translation>
</message>
<message>
<source>Presses</source>
<translation>Преси</translation>
</message>
<message>
<source>Presses within {limit:mm} both ways</source>
<translation>Пресів у межах {limit:mm} в обох напрямках</translation>
</message>
<message>
<source>Pressure</source>
<translation>Тиск</translation>
</message>
<message>
<source>Pressure angle</source>
<translation>Кут тиску</translation>
</message>
<message>
<source>Pressure angle, failure</source>
<translation>Кут тиску, порушення</translation>
</message>
<message>
<source>Pressure angle, warning</source>
<translation>Кут тиску, застереження</translation>
</message>
<message>
<source>Pressure, patched</source>
<translation>Тиск із приправкою</translation>
</message>
<message>
<source>Previous page</source>
<translation>Попередня сторінка</translation>
</message>
<message>
<source>Print at 100 %: this bar must be {length} mm long. The front is towards this foot.</source>
<translation>Друкуйте в масштабі 100 %: ця смуга має бути завдовжки {length} мм. Перед — з боку цього нижнього краю.</translation>
</message>
<message>
<source>Printed</source>
<translation>Надруковано</translation>
</message>
<message>
<source>Proportions</source>
<translation>Пропорції</translation>
</message>
<message>
<source>Proposed</source>
<translation>Пропозиція</translation>
</message>
<message>
<source>Pull on the levers</source>
<translation>Розтяг важелів</translation>
</message>
<message>
<source>Put a shim of {shim:mm} under the {side} side.</source>
<translation>Підкладіть прокладку {shim:mm} {side}.</translation>
</message>
<message>
<source>Qt cannot be loaded: {cause}</source>
<translation>Не вдається завантажити Qt: {cause}</translation>
</message>
<message>
<source>RSS</source>
<translation>Квадратична сума</translation>
</message>
<message>
<source>Radius</source>
<translation>Радіус</translation>
</message>
<message>
<source>Radius, lift or y</source>
<translation>Радіус, підйом або y</translation>
</message>
<message>
<source>Raise the pressure as the operator does, and see which rule cuts. The design stays as it is.</source>
<translation>Підвищуйте тиск, як це робить оператор, і дивіться, які лінійки висікають. Проєкт не змінюється.</translation>
</message>
<message>
<source>Raise with shims: {shims}. Then set the die again.</source>
<translation>Підніміть прокладками опори: {shims}. Потім налаштуйте форму заново.</translation>
</message>
<message>
<source>Rank by</source>
<translation>Упорядкувати за</translation>
</message>
<message>
<source>Rated force</source>
<translation>Номінальне зусилля</translation>
</message>
<message>
<source>Rated force (0: none)</source>
<translation>Номінальне зусилля (0: немає)</translation>
</message>
<message>
<source>Rated {force:kn}.</source>
<translation>Номінал {force:kn}.</translation>
</message>
<message>
<source>Raw lengths</source>
<translation>Довжини ланок</translation>
</message>
<message>
<source>Re&amp;port (PDF)…</source>
<translation>Зві&amp;т (PDF)…</translation>
</message>
<message>
<source>Real speed</source>
<translation>Справжній темп</translation>
</message>
<message>
<source>Recover</source>
<translation>Відновити</translation>
</message>
<message>
<source>Remove</source>
<translation>Вилучити</translation>
</message>
<message>
<source>Remove the calibration</source>
<translation>Скасувати калібрування</translation>
</message>
<message>
<source>Remove the die</source>
<translation>Вилучити форму</translation>
</message>
<message>
<source>Remove: {what}</source>
<translation>Вилучення: {what}</translation>
</message>
<message>
<source>Renew the worn parts.</source>
<translation>Замініть спрацьовані деталі.</translation>
</message>
<message>
<source>Report (PDF)</source>
<translation>Звіт (PDF)</translation>
</message>
<message>
<source>Required life</source>
<translation>Потрібний ресурс</translation>
</message>
<message>
<source>Reset</source>
<translation>Скидання</translation>
</message>
<message>
<source>Reset e&amp;verything</source>
<translation>Скинути &amp;все</translation>
</message>
<message>
<source>Reset this group</source>
<translation>Скинути цю групу</translation>
</message>
<message>
<source>Reset “{label}”</source>
<translation>Скинути «{label}»</translation>
</message>
<message>
<source>Residual</source>
<translation>Залишок</translation>
</message>
<message>
<source>Resisting moment of a roller and its bearing, divided by the contact force.</source>
<translation>Момент опору ролика з його підшипником, поділений на контактну силу.</translation>
</message>
<message>
<source>Resonances</source>
<translation>Резонанси</translation>
</message>
<message>
<source>Result</source>
<translation>Результат</translation>
</message>
<message>
<source>Return law</source>
<translation>Закон повернення</translation>
</message>
<message>
<source>Right</source>
<translation>Праворуч</translation>
</message>
<message>
<source>Right arm at the bottom, °</source>
<translation>Праве плече в нижньому положенні, °</translation>
</message>
<message>
<source>Right − left</source>
<translation>Праве − ліве</translation>
</message>
<message>
<source>Right − left at first contact</source>
<translation>Праве − ліве при дотику</translation>
</message>
<message>
<source>Right − left at the cut</source>
<translation>Праве − ліве угорі</translation>
</message>
<message>
<source>Rise of the peak torque</source>
<translation>Зростання пікового моменту</translation>
</message>
<message>
<source>Rocker</source>
<translation>Коромисло</translation>
</message>
<message>
<source>Rocker angle</source>
<translation>Кут коромисла</translation>
</message>
<message>
<source>Rocker length</source>
<translation>Довжина коромисла</translation>
</message>
<message>
<source>Rocker length ±</source>
<translation>Довжина коромисла ±</translation>
</message>
<message>
<source>Rocker mass</source>
<translation>Маса коромисла</translation>
</message>
<message>
<source>Rocker swing</source>
<translation>Розмах коромисла</translation>
</message>
<message>
<source>Rocker-angle difference</source>
<translation>Різниця кутів коромисел</translation>
</message>
<message>
<source>Rocking plate</source>
<translation>Хитання плити</translation>
</message>
<message>
<source>Roller</source>
<translation>Ролик</translation>
</message>
<message>
<source>Roller bearing</source>
<translation>Підшипник ролика</translation>
</message>
<message>
<source>Roller contact</source>
<translation>Контакт ролика</translation>
</message>
<message>
<source>Roller diameter</source>
<translation>Діаметр ролика</translation>
</message>
<message>
<source>Roller diameter ±</source>
<translation>Діаметр ролика ±</translation>
</message>
<message>
<source>Roller lift</source>
<translation>Переміщення ролика</translation>
</message>
<message>
<source>Roller load</source>
<translation>Навантаження на ролик</translation>
</message>
<message>
<source>Roller material</source>
<translation>Матеріал ролика</translation>
</message>
<message>
<source>Roller radius</source>
<translation>Радіус ролика</translation>
</message>
<message>
<source>Roller rating C (0: derive)</source>
<translation>Вантажність ролика C (0: обчислити)</translation>
</message>
<message>
<source>Roller rating C₀ (0: derive)</source>
<translation>Вантажність ролика C₀ (0: обчислити)</translation>
</message>
<message>
<source>Roller wear at the required life</source>
<translation>Спрацювання ролика за потрібний ресурс</translation>
</message>
<message>
<source>Roller wear over cam wear</source>
<translation>Відношення спрацювань ролика й кулачка</translation>
</message>
<message>
<source>Rollers</source>
<translation>Ролики</translation>
</message>
<message>
<source>Rolling arm</source>
<translation>Плече тертя кочення</translation>
</message>
<message>
<source>Rolling friction</source>
<translation>Тертя кочення</translation>
</message>
<message>
<source>Rolling guide rating needed</source>
<translation>Потрібна вантажність напрямної кочення</translation>
</message>
<message>
<source>Rolling guide's rating</source>
<translation>Вантажність напрямної кочення</translation>
</message>
<message>
<source>Room for the parts</source>
<translation>Місце для деталей</translation>
</message>
<message>
<source>Roughness Δ</source>
<translation>Шорсткість Δ</translation>
</message>
<message>
<source>Row</source>
<translation>Рядок</translation>
</message>
<message>
<source>Rows</source>
<translation>Ряди</translation>
</message>
<message>
<source>Rows of x and y of the start and of the end, in mm from the plate's middle. It bears as cutting rule does.</source>
<translation>Рядки з x і y початку та кінця, у мм від середини плити. Вона навантажена так само, як висікальна лінійка.</translation>
</message>
<message>
<source>Rows of x to the right, y to the back, and how much too high the plate is there, in mm from the plate's middle.</source>
<translation>Рядки з x праворуч, y назад і тим, наскільки плита там зависока, у мм від середини плити.</translation>
</message>
<message>
<source>Rule in the die</source>
<translation>Лінійки форми</translation>
</message>
<message>
<source>Rule is overloaded where the counter plate adds more than the load that cuts the board.</source>
<translation>Лінійка перевантажена там, де контрплита додає більше, ніж навантаження, що прорізає картон.</translation>
</message>
<message>
<source>Rule runs on across a bridge, so the force is too low until you count these gaps.</source>
<translation>Над перемичкою лінійка не переривається, тож зусилля занижене, доки ці розриви не зараховано.</translation>
</message>
<message>
<source>Rule stands beyond the plate's edge.</source>
<translation>Лінійки виходять за край плити.</translation>
</message>
<message>
<source>Rule stands {beyond:mm} beyond the plate's edge. Move or turn the die, repeat it less often, or check its units.</source>
<translation>Лінійки виступають на {beyond:mm} за край плити. Пересуньте або поверніть форму, зменште кількість повторів або перевірте її одиниці.</translation>
</message>
<message>
<source>Run</source>
<translation>Запустити</translation>
</message>
<message>
<source>Running idle, without the cut</source>
<translation>Вхолосту, без штанцювання</translation>
</message>
<message>
<source>Running time with this design's job and speed.</source>
<translation>Час роботи із завданням і продуктивністю цього проєкту.</translation>
</message>
<message>
<source>Runout direction</source>
<translation>Напрям ексцентриситету</translation>
</message>
<message>
<source>S&amp;weep…</source>
<translation>&amp;Перебір параметрів…</translation>
</message>
<message>
<source>S&amp;ynthesize a crank press…</source>
<translation>&amp;Синтезувати корбовий прес…</translation>
</message>
<message>
<source>SCALE must not be zero.</source>
<translation>SCALE не може дорівнювати нулю.</translation>
</message>
<message>
<source>Safety against buckling</source>
<translation>Запас стійкості</translation>
</message>
<message>
<source>Samples</source>
<translation>Обсяг вибірки</translation>
</message>
<message>
<source>Save</source>
<translation>Зберегти</translation>
</message>
<message>
<source>Save &amp;as…</source>
<translation>Зберегти &amp;як…</translation>
</message>
<message>
<source>Save as…</source>
<translation>Зберегти як…</translation>
</message>
<message>
<source>Save it there again</source>
<translation>Зберегти там знову</translation>
</message>
<message>
<source>Save the changes to “{name}”?</source>
<translation>Зберегти зміни в «{name}»?</translation>
</message>
<message>
<source>Save the design</source>
<translation>Зберегти проєкт</translation>
</message>
<message>
<source>Save the table…</source>
<translation>Зберегти таблицю…</translation>
</message>
<message>
<source>Save your design now.</source>
<translation>Негайно збережіть проєкт.</translation>
</message>
<message>
<source>Save…</source>
<translation>Зберегти…</translation>
</message>
<message>
<source>Savvin 2.12 (assumed)</source>
<translation>Саввін 2.12 (припущення)</translation>
</message>
<message>
<source>Savvin 2.9 (assumed)</source>
<translation>Саввін 2.9 (припущення)</translation>
</message>
<message>
<source>Say what to export: {options}.</source>
<translation>Укажіть, що експортувати: {options}.</translation>
</message>
<message>
<source>Scale to the design's lift</source>
<translation>До підйому в проєкті</translation>
</message>
<message>
<source>Second law</source>
<translation>Другий закон</translation>
</message>
<message>
<source>See how the published presses behave.</source>
<translation>Як поводяться преси зі статей.</translation>
</message>
<message>
<source>Seed</source>
<translation>Зерно генератора</translation>
</message>
<message>
<source>Seen from</source>
<translation>Напрям огляду</translation>
</message>
<message>
<source>Seen from above: the back of the die, not its cutting face.</source>
<translation>Вигляд згори: зворот форми, а не її різальний бік.</translation>
</message>
<message>
<source>Seen from the front at shaft angle 0; it turns counter-clockwise.</source>
<translation>Вигляд спереду при куті вала 0; обертається проти годинникової стрілки.</translation>
</message>
<message>
<source>Select a law to adopt it.</source>
<translation>Виберіть закон, щоб прийняти його.</translation>
</message>
<message>
<source>Service life (Cheterbukh): it prints no numbers, so these are worked examples</source>
<translation>Ресурс (Четербух): стаття не наводить чисел, тож це розраховані приклади</translation>
</message>
<message>
<source>Set the design up as the measured press ran. The scale then carries over to whatever you change.</source>
<translation>Налаштуйте проєкт так, як працював виміряний прес. Далі масштаб зберігається за будь-яких змін.</translation>
</message>
<message>
<source>Set the die again, shim both sides, or renew worn pins.</source>
<translation>Налаштуйте форму знову, підкладіть прокладки з обох боків або замініть спрацьовані пальці.</translation>
</message>
<message>
<source>Set the die again, {step:mm} further from the plate.</source>
<translation>Налаштуйте форму знову, на {step:mm} далі від плити.</translation>
</message>
<message>
<source>Set the die again, {step:mm} nearer to the plate.</source>
<translation>Налаштуйте форму знову, на {step:mm} ближче до плити.</translation>
</message>
<message>
<source>Set the stiffness from it</source>
<translation>Визначити за нею жорсткість</translation>
</message>
<message>
<source>Set the supports further apart, or make the parts narrower.</source>
<translation>Рознесіть опори далі або зробіть деталі вужчими.</translation>
</message>
<message>
<source>Shaft angle</source>
<translation>Кут вала</translation>
</message>
<message>
<source>Shaft angle between the rows of the cam table.</source>
<translation>Кут вала між рядками таблиці кулачка.</translation>
</message>
<message>
<source>Shaft angle for which the plate rests at the bottom.</source>
<translation>Кут вала, протягом якого плита стоїть унизу.</translation>
</message>
<message>
<source>Shaft angle for which the plate rests at the top.</source>
<translation>Кут вала, протягом якого плита стоїть угорі.</translation>
</message>
<message>
<source>Shaft angle {angle:deg}</source>
<translation>Кут вала {angle:deg}</translation>
</message>
<message>
<source>Shaft diameter</source>
<translation>Діаметр вала</translation>
</message>
<message>
<source>Shaft loads and closing (Cheterbukh, service life)</source>
<translation>Зусилля на вали й замикання (Четербух, ресурс)</translation>
</message>
<message>
<source>Shaft overhang (0: derive)</source>
<translation>Виліт вала (0: обчислити)</translation>
</message>
<message>
<source>Shaft strength</source>
<translation>Міцність вала</translation>
</message>
<message>
<source>Shaft stress</source>
<translation>Напруження у валу</translation>
</message>
<message>
<source>Shapes drawn as comments on the page are not counted: {count}.</source>
<translation>Фігури, намальовані на сторінці як коментарі, не зараховано: {count}.</translation>
</message>
<message>
<source>Share of the variance</source>
<translation>Частка дисперсії</translation>
</message>
<message>
<source>Sheets cut in an hour.</source>
<translation>Кількість аркушів за годину.</translation>
</message>
<message>
<source>Sheets cut with this design's job and speed.</source>
<translation>Аркуші, оброблені із завданням і продуктивністю цього проєкту.</translation>
</message>
<message>
<source>Sheets without a table are left out: {names}.</source>
<translation>Аркуші без таблиці пропущено: {names}.</translation>
</message>
<message>
<source>Shift-years</source>
<translation>Років в одну зміну</translation>
</message>
<message>
<source>Shim</source>
<translation>Прокладка</translation>
</message>
<message>
<source>Shorten the crank, lengthen the rocker, or move the pivot until the coupler stands square to the rocker in mid-stroke.</source>
<translation>Укоротіть корбу, подовжте коромисло або перемістіть опору так, щоб посередині ходу гонок був перпендикулярний до коромисла.</translation>
</message>
<message>
<source>Shortfall from the tightest rule:</source>
<translation>Зазор понад найменший:</translation>
</message>
<message>
<source>Show everything</source>
<translation>Показати все</translation>
</message>
<message>
<source>Side</source>
<translation>Збоку</translation>
</message>
<message>
<source>Side by side</source>
<translation>Поруч</translation>
</message>
<message>
<source>Sideways strain per lengthwise strain.</source>
<translation>Відношення поперечної деформації до поздовжньої.</translation>
</message>
<message>
<source>Single lines that you made “{kind}”, whatever their group is: {count}, {length:mm} in all.</source>
<translation>Окремі лінії, яким ви призначили тип «{kind}» незалежно від групи: {count}, разом {length:mm}.</translation>
</message>
<message>
<source>Size</source>
<translation>Розмір</translation>
</message>
<message>
<source>Sizing</source>
<translation>Добір параметрів</translation>
</message>
<message>
<source>Skew</source>
<translation>Перекіс</translation>
</message>
<message>
<source>Skew 23.13° from the top, mm</source>
<translation>Перекіс за 23,13° від верхнього положення, мм</translation>
</message>
<message>
<source>Skew at first contact</source>
<translation>Перекіс у мить торкання</translation>
</message>
<message>
<source>Skew at the cut</source>
<translation>Перекіс угорі</translation>
</message>
<message>
<source>Skew at the cut across the series</source>
<translation>Перекіс під час штанцювання в серії</translation>
</message>
<message>
<source>Skew at the cut, front to back</source>
<translation>Перекіс угорі, спереду назад</translation>
</message>
<message>
<source>Skew at the cut, left to right</source>
<translation>Перекіс угорі, зліва направо</translation>
</message>
<message>
<source>Skew is the difference in height between the plate's supports. Less skew is less tilt.</source>
<translation>Перекіс — це різниця висот опор плити. Менший перекіс — менший нахил.</translation>
</message>
<message>
<source>Skew under load</source>
<translation>Перекіс під навантаженням</translation>
</message>
<message>
<source>Skew with the right arm at −23.13°, mm</source>
<translation>Перекіс, коли праве плече під кутом −23,13°, мм</translation>
</message>
<message>
<source>Skew, front to back</source>
<translation>Перекіс спереду назад</translation>
</message>
<message>
<source>Skew, left to right</source>
<translation>Перекіс зліва направо</translation>
</message>
<message>
<source>Slider guide</source>
<translation>Напрямна повзуна</translation>
</message>
<message>
<source>Slider mass</source>
<translation>Маса повзуна</translation>
</message>
<message>
<source>Sliding between roller and cam, as a share of the rolling path.</source>
<translation>Ковзання між роликом і кулачком як частка шляху кочення.</translation>
</message>
<message>
<source>Sliding guide's pressure</source>
<translation>Тиск у напрямній ковзання</translation>
</message>
<message>
<source>Slip</source>
<translation>Проковзування</translation>
</message>
<message>
<source>Smoothed</source>
<translation>Згладжено</translation>
</message>
<message>
<source>Smoothing tolerance</source>
<translation>Допуск згладжування</translation>
</message>
<message>
<source>So long a start needs a frequency converter or a larger motor.</source>
<translation>Для такого довгого пуску потрібен частотний перетворювач або більший двигун.</translation>
</message>
<message>
<source>Some CAD systems use this colour or layer number so.</source>
<translation>Деякі САПР саме так уживають цей колір або номер шару.</translation>
</message>
<message>
<source>Some higher values pass again.</source>
<translation>Деякі вищі значення знову проходять.</translation>
</message>
<message>
<source>Some rule lies outside the measured points, and takes the unevenness at their rim.</source>
<translation>Частина лінійок лежить поза виміряними точками й бере нерівність з їхньої межі.</translation>
</message>
<message>
<source>Sound design</source>
<translation>Справна конструкція</translation>
</message>
<message>
<source>Source</source>
<translation>Джерело</translation>
</message>
<message>
<source>Speed</source>
<translation>Продуктивність</translation>
</message>
<message>
<source>Speed fluctuation</source>
<translation>Нерівномірність руху</translation>
</message>
<message>
<source>Speed, sheets per hour</source>
<translation>Продуктивність, аркушів за годину</translation>
</message>
<message>
<source>Speeds are tried {step:per_h} apart and at each marked resonance, so a narrower band may be missed. The resonances are those of the turn's mean inertia, so the true peaks lie near the marks, not on them. A press must run through every lower band to reach its speed. Only vibration is judged here; other checks may limit the speed sooner.</source>
<translation>Продуктивність перевірено з кроком {step:per_h} і на кожному позначеному резонансі, тож вужчу смугу може бути пропущено. Резонанси відповідають середньому за оберт моменту інерції, тож справжні піки лежать поблизу позначок, а не на них. Розганяючись, прес проходить усі нижчі смуги. Тут оцінено лише коливання; інші перевірки можуть обмежити продуктивність раніше.</translation>
</message>
<message>
<source>Speeds to avoid</source>
<translation>Небажана продуктивність</translation>
</message>
<message>
<source>Splines that are marked as closed, but whose ends do not meet, are left open: {count}.</source>
<translation>Сплайни, позначені як замкнені, кінці яких не сходяться, лишено розімкненими: {count}.</translation>
</message>
<message>
<source>Spread</source>
<translation>Розкид</translation>
</message>
<message>
<source>Spring</source>
<translation>Пружина</translation>
</message>
<message>
<source>Spring margin</source>
<translation>Запас пружини</translation>
</message>
<message>
<source>Spring needed</source>
<translation>Потрібна пружина</translation>
</message>
<message>
<source>Spring preload</source>
<translation>Натяг пружини</translation>
</message>
<message>
<source>Spring rate</source>
<translation>Жорсткість пружини</translation>
</message>
<message>
<source>Spring reserve</source>
<translation>Запас пружини</translation>
</message>
<message>
<source>Standard deviation</source>
<translation>Стандартне відхилення</translation>
</message>
<message>
<source>Standard motor</source>
<translation>Стандартний двигун</translation>
</message>
<message>
<source>Standard output cannot be written: {cause}.</source>
<translation>Не вдається записати у стандартний вивід: {cause}.</translation>
</message>
<message>
<source>Start from a sound one, and size it for your duty.</source>
<translation>Візьміть справний і доберіть під свій режим.</translation>
</message>
<message>
<source>Steel 38KhS</source>
<translation>Сталь 38ХС</translation>
</message>
<message>
<source>Steel 40</source>
<translation>Сталь 40</translation>
</message>
<message>
<source>Steel 40Kh, quenched and tempered</source>
<translation>Сталь 40Х, поліпшена</translation>
</message>
<message>
<source>Step back</source>
<translation>Крок назад</translation>
</message>
<message>
<source>Step forward</source>
<translation>Крок уперед</translation>
</message>
<message>
<source>Steps between two equal radii are filled as dwells: {count}.</source>
<translation>Проміжки між двома рівними радіусами заповнено як вистої: {count}.</translation>
</message>
<message>
<source>Stiffen the drive to {value}.</source>
<translation>Збільште жорсткість привода до {value}.</translation>
</message>
<message>
<source>Stiffness</source>
<translation>Жорсткість</translation>
</message>
<message>
<source>Stiffness from a measured frequency</source>
<translation>Жорсткість за виміряною частотою</translation>
</message>
<message>
<source>Stiffness of rule</source>
<translation>Жорсткість лінійки</translation>
</message>
<message>
<source>Stiffness of the material.</source>
<translation>Жорсткість матеріалу.</translation>
</message>
<message>
<source>Stiffness of the plate</source>
<translation>Жорсткість плити</translation>
</message>
<message>
<source>Stiffness {stiffness:knm_per_rad} ({stiffness_basis}), inertia {inertia:kg_m2} ({inertia_basis}), damping ratio {damping}.</source>
<translation>Жорсткість {stiffness:knm_per_rad} ({stiffness_basis}), момент інерції {inertia:kg_m2} ({inertia_basis}), коефіцієнт демпфування {damping}.</translation>
</message>
<message>
<source>Stoddart (assumed)</source>
<translation>Стоддарт (припущення)</translation>
</message>
<message>
<source>Straight</source>
<translation>Пряма</translation>
</message>
<message>
<source>Straight crank</source>
<translation>Пряма корба</translation>
</message>
<message>
<source>Stress</source>
<translation>Напруження</translation>
</message>
<message>
<source>Stresses are nominal. Notches, keyways, the eyes of links, bolts, fatigue fracture and pitting are not assessed.</source>
<translation>Напруження номінальні. Концентратори, шпонкові пази, головки ланок, болти, втомне руйнування й викришування не оцінено.</translation>
</message>
<message>
<source>Stroke</source>
<translation>Хід</translation>
</message>
<message>
<source>Stroke and skew</source>
<translation>Хід і перекіс</translation>
</message>
<message>
<source>Stroke lost at the top</source>
<translation>Втрата ходу вгорі</translation>
</message>
<message>
<source>Studies</source>
<translation>Дослідження</translation>
</message>
<message>
<source>Study</source>
<translation>Дослідження</translation>
</message>
<message>
<source>Subsurface shear</source>
<translation>Дотичне напруження</translation>
</message>
<message>
<source>Support height ±</source>
<translation>Висота опори ±</translation>
</message>
<message>
<source>Support lift</source>
<translation>Відрив від опори</translation>
</message>
<message>
<source>Support, {corner}</source>
<translation>Опора, {corner}</translation>
</message>
<message>
<source>Supports</source>
<translation>Опори</translation>
</message>
<message>
<source>Supports, front to back</source>
<translation>Опори, спереду назад</translation>
</message>
<message>
<source>Sweep</source>
<translation>Перебір параметрів</translation>
</message>
<message>
<source>Sweep one parameter, or two different ones.</source>
<translation>Перебирайте один параметр або два різні.</translation>
</message>
<message>
<source>Swing</source>
<translation>Розмах</translation>
</message>
<message>
<source>Synthesis</source>
<translation>Синтез</translation>
</message>
<message>
<source>Synthesis of the crank press</source>
<translation>Синтез корбового преса</translation>
</message>
<message>
<source>Table</source>
<translation>Таблиця</translation>
</message>
<message>
<source>Table 1's W does not follow from equation 1, so it is taken as an input.</source>
<translation>W з таблиці 1 не випливає з рівняння 1, тож його взято як вхідні дані.</translation>
</message>
<message>
<source>Table step</source>
<translation>Крок таблиці</translation>
</message>
<message>
<source>Tables</source>
<translation>Таблиці</translation>
</message>
<message>
<source>Take base radius and lift from it</source>
<translation>Узяти з нього початковий радіус і підйом</translation>
</message>
<message>
<source>Take the board's thickness from it</source>
<translation>Узяти з неї товщину картону</translation>
</message>
<message>
<source>Take the die out. Put a steel block or a flat jack, {block:mm} square, on the middle of the plate, and load it with a known force. With dial gauges, measure how much the gap between plate and head grows at the block's front edge, and above each support. The sag is the first reading less the mean of the other four.</source>
<translation>Вийміть форму. Покладіть на середину плити сталевий брусок або плаский домкрат, квадрат зі стороною {block:mm}, і навантажте його відомою силою. Індикаторами виміряйте, наскільки зростає зазор між плитами біля переднього краю бруска та над кожною опорою. Прогин дорівнює першому показу мінус середнє решти чотирьох.</translation>
</message>
<message>
<source>Take the force from the die</source>
<translation>Брати силу з форми</translation>
</message>
<message>
<source>Take the job from the die again, or correct the die.</source>
<translation>Знову візьміть завдання з форми або виправте форму.</translation>
</message>
<message>
<source>Take the job's force from it</source>
<translation>Узяти з неї зусилля штанцювання</translation>
</message>
<message>
<source>Take the offset from the die</source>
<translation>Брати зміщення з форми</translation>
</message>
<message>
<source>Take {shim:mm} of old shim out from under the {side} side.</source>
<translation>Вийміть {shim:mm} старої прокладки {side}.</translation>
</message>
<message>
<source>Takes back the last change of single lines.</source>
<translation>Скасовує останню зміну окремих ліній.</translation>
</message>
<message>
<source>Tapes</source>
<translation>Стрічки</translation>
</message>
<message>
<source>Tensile strength</source>
<translation>Границя міцності</translation>
</message>
<message>
<source>That alone takes {size}, which would make these worse: {checks}.</source>
<translation>Саме для цього потрібно {size}, але це погіршило б: {checks}.</translation>
</message>
<message>
<source>That alone takes {size}, with which the press cannot be built.</source>
<translation>Саме для цього потрібно {size}, але тоді прес неможливо скласти.</translation>
</message>
<message>
<source>That brings the force back within its limit, and all checks then pass.</source>
<translation>Це повертає зусилля в допустимі межі, і тоді проходять усі перевірки.</translation>
</message>
<message>
<source>That brings the force back within its limit, but these do not pass then: {checks}.</source>
<translation>Це повертає зусилля в допустимі межі, але тоді не проходять: {checks}.</translation>
</message>
<message>
<source>That cannot start the press, so the flywheel must run up first.</source>
<translation>Цього замало для пуску преса, тож спершу треба розігнати маховик.</translation>
</message>
<message>
<source>That cures this fault only; the design has another.</source>
<translation>Це усуває лише цю ваду; у проєкті є й інша.</translation>
</message>
<message>
<source>That does not level the plate; {rest:mm} of skew remains.</source>
<translation>Це не вирівнює плиту; залишається перекіс {rest:mm}.</translation>
</message>
<message>
<source>That holds for the ratings that you gave. If you fit a stronger roller, enter its ratings.</source>
<translation>Це стосується заданих вами вантажностей. Якщо ставите міцніший ролик, введіть його вантажності.</translation>
</message>
<message>
<source>That is beyond the ratings that can be entered.</source>
<translation>Це більше за вантажність, яку можна ввести.</translation>
</message>
<message>
<source>That leaves out the die's own checks, which do not pass: {checks}.</source>
<translation>Тут не враховано перевірки самої форми, які не пройдено: {checks}.</translation>
</message>
<message>
<source>That levels the plate at the cut; {rest:mm} of skew remains.</source>
<translation>Це вирівняє плиту під час штанцювання; лишиться перекіс {rest:mm}.</translation>
</message>
<message>
<source>That of the linkage</source>
<translation>Заданий механізмом</translation>
</message>
<message>
<source>That starts the empty press, but not one that has stopped in the cut.</source>
<translation>Цього досить для пуску порожнього преса, але не преса, що зупинився під час штанцювання.</translation>
</message>
<message>
<source>That starts the press, even in the cut.</source>
<translation>Цього досить для пуску преса навіть під час штанцювання.</translation>
</message>
<message>
<source>The &amp;die and its job…</source>
<translation>&amp;Форма і завдання…</translation>
</message>
<message>
<source>The &amp;papers' methods…</source>
<translation>&amp;Методи зі статей…</translation>
</message>
<message>
<source>The DXF has more than {most} values, which is the limit.</source>
<translation>Кількість значень у DXF перевищує межу {most}.</translation>
</message>
<message>
<source>The PDF has more than {most} pages, which is the limit.</source>
<translation>Кількість сторінок у PDF перевищує межу {most}.</translation>
</message>
<message>
<source>The PDF is damaged: a compressed stream is cut short or altered.</source>
<translation>PDF пошкоджено: стиснений потік обірвано або змінено.</translation>
</message>
<message>
<source>The PDF is damaged: a page's content is missing.</source>
<translation>PDF пошкоджено: бракує вмісту сторінки.</translation>
</message>
<message>
<source>The PDF is damaged: {cause}</source>
<translation>PDF пошкоджено: {cause}</translation>
</message>
<message>
<source>The PDF is damaged: “{command}” is no drawing command.</source>
<translation>PDF пошкоджено: «{command}» не є командою малювання.</translation>
</message>
<message>
<source>The PDF is encrypted. Save a copy without a password or protection.</source>
<translation>PDF зашифровано. Збережіть копію без пароля й захисту.</translation>
</message>
<message>
<source>The PDF keeps its drawing in another file, which Diecut does not open.</source>
<translation>PDF зберігає креслення в іншому файлі, якого Diecut не відкриває.</translation>
</message>
<message>
<source>The PDF's structure is past a limit of size: {cause}</source>
<translation>Структура PDF перевищує межу розміру: {cause}</translation>
</message>
<message>
<source>The SVG gives no physical units. A scale of {count} px to the inch is assumed: confirm the size.</source>
<translation>SVG не вказує фізичних одиниць. Прийнято масштаб {count} px на дюйм: підтвердьте розмір.</translation>
</message>
<message>
<source>The SVG has a value that Diecut cannot read: “{value}”.</source>
<translation>У SVG є значення, якого Diecut не може прочитати: «{value}».</translation>
</message>
<message>
<source>The SVG has no viewBox, so its plain numbers are taken at {count} to the inch: confirm the size.</source>
<translation>У SVG немає viewBox, тож числа без одиниць узято по {count} на дюйм: підтвердьте розмір.</translation>
</message>
<message>
<source>The SVG is damaged or cut short: {cause}.</source>
<translation>SVG пошкоджено або обірвано: {cause}.</translation>
</message>
<message>
<source>The angles run against the shaft's</source>
<translation>Кути відлічено проти обертання вала</translation>
</message>
<message>
<source>The arc's ends do not lie at its radius from its centre.</source>
<translation>Відстань від кінців дуги до її центра не дорівнює радіусу.</translation>
</message>
<message>
<source>The assumed stiffness is that of {length:mm} of the solid shaft. Couplings and gears make a real drive softer, so measure its natural frequency before relying on these speeds.</source>
<translation>Прийнято жорсткість суцільного вала завдовжки {length:mm}. Муфти й передачі роблять справжній привод податливішим, тож виміряйте його власну частоту, перш ніж покладатися на ці значення.</translation>
</message>
<message>
<source>The baseline is drawn with thin, pale lines. Its verdict: {verdict}.</source>
<translation>Еталон показано тонкими блідими лініями. Його висновок: {verdict}.</translation>
</message>
<message>
<source>The bent and tilted plate</source>
<translation>Зігнута й нахилена плита</translation>
</message>
<message>
<source>The best trade-offs found; the cross is the present design</source>
<translation>Найкращі знайдені компроміси; хрестик — поточний проєкт</translation>
</message>
<message>
<source>The blanks run into each other where the plan shows rings. One such place is x = {right:mm}, y = {back:mm} from the plate's middle.</source>
<translation>Заготовки заходять одна на одну там, де на плані кільця. Одне з таких місць: x = {right:mm}, y = {back:mm} від середини плити.</translation>
</message>
<message>
<source>The cam is so steep that friction wedges a slider in its guide.</source>
<translation>Кулачок такий крутий, що тертя заклинює повзун у напрямній.</translation>
</message>
<message>
<source>The cam is undercut from {angles}: the roller's path bends at {radius:mm}, too tightly for the roller.</source>
<translation>Кулачок підрізано на ділянках {angles}: радіус кривини шляху ролика {radius:mm} замалий для цього ролика.</translation>
</message>
<message>
<source>The cam's own sizes are those of its measured outline.</source>
<translation>Розміри самого кулачка взято з його виміряного контуру.</translation>
</message>
<message>
<source>The cam's sharpest convex radius is {radius:mm}, {place}.</source>
<translation>Найменший радіус опуклої ділянки кулачка — {radius:mm}, {place}.</translation>
</message>
<message>
<source>The cam's smallest radius.</source>
<translation>Найменший радіус кулачка.</translation>
</message>
<message>
<source>The cam's surface is the envelope of the roller. Forces follow from the equilibrium of plate, lever and slider, with weight, inertia, the spring, guide and pin friction and rolling resistance. Contact stress is Hertz's, at the local curvature. The rollers' own spin inertia is neglected.</source>
<translation>Поверхня кулачка — обвідна положень ролика. Зусилля випливають із рівноваги плити, розклинювального важеля й повзуна з урахуванням ваги, інерції, пружини, тертя в напрямних і пальцях та опору коченню. Контактне напруження — за Герцом, за місцевою кривиною. Інерцією обертання роликів знехтувано.</translation>
</message>
<message>
<source>The cells do not match the columns. One is missing, or a number holds the delimiter.</source>
<translation>Клітинки не відповідають стовпцям. Однієї бракує, або число містить роздільник.</translation>
</message>
<message>
<source>The centre of pressure lies outside the supports. These would have to pull: {corners}. The plate tips more than is shown.</source>
<translation>Центр тиску лежить поза опорами. Ці опори мусили б тягнути: {corners}. Плита нахиляється більше, ніж показано.</translation>
</message>
<message>
<source>The centre of pressure, behind the plate's middle.</source>
<translation>Центр тиску позаду середини плити.</translation>
</message>
<message>
<source>The centre of pressure, right of the plate's middle.</source>
<translation>Центр тиску праворуч від середини плити.</translation>
</message>
<message>
<source>The closing force must be from 0 to {most:kn}.</source>
<translation>Зусилля змикання має бути від 0 до {most:kn}.</translation>
</message>
<message>
<source>The clutch must carry {torque:nm}, before its maker's service factor.</source>
<translation>Муфта має передавати {torque:nm}, без урахування коефіцієнта запасу її виробника.</translation>
</message>
<message>
<source>The compressed file is cut short or damaged.</source>
<translation>Стиснений файл обірвано або пошкоджено.</translation>
</message>
<message>
<source>The couplers sweep over the shaft's axis, so the press needs a built-up crankshaft or overhung cranks. Their webs are not assessed.</source>
<translation>Гонки перетинають вісь вала, тож пресу потрібен колінчастий вал або консольні корби. Їхні щоки не оцінено.</translation>
</message>
<message>
<source>The cure “{cure}” would not lower the force to cut all.</source>
<translation>Захід «{cure}» не зменшив би зусилля, потрібного, щоб висікти все.</translation>
</message>
<message>
<source>The cure: set the die again</source>
<translation>Що робити: налаштувати форму знову</translation>
</message>
<message>
<source>The cures need the map.</source>
<translation>Для заходів потрібна карта.</translation>
</message>
<message>
<source>The curve gives the shape; it is scaled to the job's force and the board's thickness.</source>
<translation>Крива задає лише характер залежності; її масштабовано до зусилля штанцювання й товщини картону.</translation>
</message>
<message>
<source>The cut ends at the peak force</source>
<translation>Різання закінчується на піку зусилля</translation>
</message>
<message>
<source>The cutting force rises through the board and the frame's stretch, and the frame gives its stretch back. The die is set on the new, exact press. The plate is rigid, and rests on four supports that give way and never pull. Skew is right minus left, or back minus front; the loaded skew adds the supports' give.</source>
<translation>Зусилля штанцювання зростає на шляху крізь картон і пружну деформацію станини, а станина цю деформацію повертає. Форму налаштовано на новому точному пресі. Плита жорстка й лежить на чотирьох опорах, які пружно просідають і ніколи не тягнуть. Перекіс — це правий бік мінус лівий або зад мінус перед; перекіс під навантаженням враховує ще й просідання опор.</translation>
</message>
<message>
<source>The depth at which a part is worn out.</source>
<translation>Глибина, за якої деталь вважають спрацьованою.</translation>
</message>
<message>
<source>The design</source>
<translation>Проєкт</translation>
</message>
<message>
<source>The design has changed since the search. Run it again, or undo the change.</source>
<translation>Після пошуку проєкт змінився. Запустіть пошук знову або скасуйте зміну.</translation>
</message>
<message>
<source>The design has no die yet. Open the layout of one.</source>
<translation>У проєкті ще немає форми. Відкрийте її розкладку.</translation>
</message>
<message>
<source>The design has only the lengths of its rule. The map needs the layout: open the die's file.</source>
<translation>У проєкті є лише довжини лінійок. Для карти потрібна розкладка: відкрийте файл форми.</translation>
</message>
<message>
<source>The design has this law now.</source>
<translation>Цей закон зараз у проєкті.</translation>
</message>
<message>
<source>The details are in {path}</source>
<translation>Подробиці — у файлі {path}</translation>
</message>
<message>
<source>The die</source>
<translation>Форма</translation>
</message>
<message>
<source>The die and its job</source>
<translation>Форма і завдання</translation>
</message>
<message>
<source>The die has been set again, so its force is followed from the press's present age on.</source>
<translation>Форму налаштовано знову, тож її зусилля простежено від теперішнього напрацювання преса.</translation>
</message>
<message>
<source>The die has no cutting or perforating rule: assign its lines where it is imported.</source>
<translation>У формі немає ні висікальних, ні перфорувальних лінійок: призначте її лінії під час імпорту.</translation>
</message>
<message>
<source>The die has no map</source>
<translation>Для форми немає карти</translation>
</message>
<message>
<source>The die has no map: {reason}</source>
<translation>Для форми немає карти: {reason}</translation>
</message>
<message>
<source>The die has so many pieces that they are lumped in squares of {size:mm}.</source>
<translation>У формі так багато відрізків, що їх об’єднано у квадратах зі стороною {size:mm}.</translation>
</message>
<message>
<source>The die has too much rule for the map: repeat it less often, or check its units.</source>
<translation>У формі забагато лінійок для карти: зменште кількість повторів або перевірте її одиниці.</translation>
</message>
<message>
<source>The die is given by the lengths of its rule, without a layout.</source>
<translation>Форму задано довжинами лінійок, без розкладки.</translation>
</message>
<message>
<source>The die needs no force: enter the force to cut.</source>
<translation>Форма не потребує зусилля: введіть погонне зусилля висікання.</translation>
</message>
<message>
<source>The die on the plate</source>
<translation>Форма на плиті</translation>
</message>
<message>
<source>The die's layout in this design (die.layout) is damaged. Set layout = "" in the file to keep the lengths of rule, and import the layout again.</source>
<translation>Розкладку форми в цьому проєкті (die.layout) пошкоджено. Задайте у файлі layout = "", щоб зберегти довжини лінійок, та імпортуйте розкладку знову.</translation>
</message>
<message>
<source>The die's offset replaces the typed {typed:mm}.</source>
<translation>Зміщення форми замінює введене {typed:mm}.</translation>
</message>
<message>
<source>The display {display} does not answer.</source>
<translation>Дисплей {display} не відповідає.</translation>
</message>
<message>
<source>The distance from the front supports to the back ones. 0 takes the plate's depth less 200 mm.</source>
<translation>Відстань від передніх опор до задніх. 0 означає глибину плити мінус 200 мм.</translation>
</message>
<message>
<source>The drawing has more than {most} KB of styles, which is the limit.</source>
<translation>Обсяг стилів креслення перевищує межу {most} КБ.</translation>
</message>
<message>
<source>The drawing has more than {most} elements, which is the limit.</source>
<translation>Кількість елементів креслення перевищує межу {most}.</translation>
</message>
<message>
<source>The drawing has more than {most} numbers and commands, which is the limit.</source>
<translation>Кількість чисел і команд у кресленні перевищує межу {most}.</translation>
</message>
<message>
<source>The drawing unpacks to more than {most} MB, which is the limit.</source>
<translation>Розпаковане креслення перевищує межу {most} МБ.</translation>
</message>
<message>
<source>The drawing's style rules need more than {most} comparisons, which is the limit.</source>
<translation>Кількість порівнянь для правил стилю креслення перевищує межу {most}.</translation>
</message>
<message>
<source>The drive is strong enough for both.</source>
<translation>Привод досить міцний для обох.</translation>
</message>
<message>
<source>The drive's checks pass at {force:kn}.</source>
<translation>За зусилля {force:kn} привод проходить перевірки.</translation>
</message>
<message>
<source>The drive's inertia is given as {given:kg_m2}, but the parts as drawn have {assumed:kg_m2}. The verdict takes it on trust.</source>
<translation>Момент інерції привода задано як {given:kg_m2}, але деталі за креслеником мають {assumed:kg_m2}. Підсумок приймає його на віру.</translation>
</message>
<message>
<source>The drive's lowest natural frequency in torsion, measured on the press, in hertz.</source>
<translation>Найнижча власна частота крутильних коливань привода, виміряна на пресі, у герцах.</translation>
</message>
<message>
<source>The drive's other checks pass.</source>
<translation>Решту перевірок привода пройдено.</translation>
</message>
<message>
<source>The dynamic load rating of each roller's bearing. 0 takes that of a typical track roller of this diameter.</source>
<translation>Динамічна вантажність підшипника кожного ролика. 0 — як у типового опорного ролика цього діаметра.</translation>
</message>
<message>
<source>The dynamic load rating of each slider's rolling guide, for 100 km of travel.</source>
<translation>Динамічна вантажність напрямної кочення кожного повзуна для пробігу 100 км.</translation>
</message>
<message>
<source>The entity “{name}” holds elements or other entities, which Diecut does not read.</source>
<translation>Сутність «{name}» містить елементи або інші сутності, яких Diecut не читає.</translation>
</message>
<message>
<source>The entity “{name}” refers outside the file, which Diecut does not follow.</source>
<translation>Сутність «{name}» посилається за межі файлу, куди Diecut не переходить.</translation>
</message>
<message>
<source>The factor above holds for this wear model alone.</source>
<translation>Множник вище чинний лише для цієї моделі спрацювання.</translation>
</message>
<message>
<source>The fatigue wear formula is out of its range {place}: {cause}.</source>
<translation>Формула втомного спрацювання поза областю застосування {place}: {cause}.</translation>
</message>
<message>
<source>The fatigue wear formula is within its range.</source>
<translation>Формула втомного спрацювання в межах області застосування.</translation>
</message>
<message>
<source>The file counts force or depth negative; the sign is turned.</source>
<translation>У файлі зусилля або глибина від'ємні; знак змінено.</translation>
</message>
<message>
<source>The file declares its units as “{declared}”; “{units}” is used instead.</source>
<translation>У файлі вказано одиниці «{declared}»; натомість використано «{units}».</translation>
</message>
<message>
<source>The file declares no units, but is marked as metric. “mm” is assumed: confirm the units.</source>
<translation>Файл не вказує одиниць, але позначений як метричний. Прийнято «mm»: підтвердьте одиниці.</translation>
</message>
<message>
<source>The file declares no units. “{units}” is assumed, which makes it {size:mm} across: confirm the units.</source>
<translation>У файлі не вказано одиниць. Прийнято «{units}», що дає розмір {size:mm}: підтвердьте одиниці.</translation>
</message>
<message>
<source>The file does not place its part, which is taken once, as drawn.</source>
<translation>Файл не розміщує своєї деталі, тож її взято один раз, як накреслено.</translation>
</message>
<message>
<source>The file does not say it, so choose: {what}.</source>
<translation>У файлі цього не вказано, тож виберіть: {what}.</translation>
</message>
<message>
<source>The file does not say which press it is: add mechanism = "cam" or "crank".</source>
<translation>У файлі не вказано, який це прес: додайте mechanism = "cam" або "crank".</translation>
</message>
<message>
<source>The file ends too soon; it may have been cut short.</source>
<translation>Файл закінчується передчасно; можливо, його обрізано.</translation>
</message>
<message>
<source>The file has more than {most} cells, which is the limit.</source>
<translation>Кількість клітинок у файлі перевищує межу {most}.</translation>
</message>
<message>
<source>The file has more than {most} tables, which is the limit.</source>
<translation>Кількість таблиць у файлі перевищує межу {most}.</translation>
</message>
<message>
<source>The file has {count} tables. Table {number} ({place}) is taken, and the others are left out.</source>
<translation>Таблиць у файлі: {count}. Узято таблицю {number} ({place}), решту пропущено.</translation>
</message>
<message>
<source>The file is damaged here, or has been cut short.</source>
<translation>Файл у цьому місці пошкоджено або обірвано.</translation>
</message>
<message>
<source>The file of preferences is damaged, so some have their defaults again.</source>
<translation>Файл налаштувань пошкоджено, тому деякі з них повернуто до типових.</translation>
</message>
<message>
<source>The file refers to “{name}” outside itself, which is not read.</source>
<translation>Файл посилається на зовнішній об'єкт «{name}», якого не прочитано.</translation>
</message>
<message>
<source>The file's SCALE of {x} by {y} is applied.</source>
<translation>Застосовано SCALE з файлу: {x} на {y}.</translation>
</message>
<message>
<source>The file's units, “{units}”, are converted to millimetres.</source>
<translation>Одиниці файлу, «{units}», переведено в міліметри.</translation>
</message>
<message>
<source>The file's units, “{units}”, fit no die and are set aside.</source>
<translation>Одиниці файлу, «{units}», не відповідають жодній формі, тож їх не враховано.</translation>
</message>
<message>
<source>The folder for unsaved work cannot be read.</source>
<translation>Не вдається прочитати теку для незбереженої роботи.</translation>
</message>
<message>
<source>The force and wear papers favour the sine law because they apply the whole cut at nine tenths of the rise, where that law has the least travel left (see the force paper's column). The contact paper's loads show no peak from the cut, and favour the cosine law, as a press running idle tends to. In truth the cut follows the plate's height, not the time, so under the cut the laws differ little.</source>
<translation>Статті про зусилля і про спрацювання надають перевагу синусоїдальному закону, бо прикладають усе зусилля штанцювання на дев'яти десятих підйому, де цьому закону лишається найменший шлях (див. стовпець статті про зусилля). Навантаження у статті про контакт не мають піка від штанцювання, і там кращий косинусоїдальний закон, як зазвичай і на холостому ходу. Насправді зусилля залежить від висоти плити, а не від часу, тож під час штанцювання закони різняться мало.</translation>
</message>
<message>
<source>The force column has no force.</source>
<translation>У стовпці зусилля немає зусилля.</translation>
</message>
<message>
<source>The force does not rise with depth in these columns.</source>
<translation>У цих стовпцях зусилля не зростає з глибиною.</translation>
</message>
<message>
<source>The force is typed as {typed:kn}; the die needs {own:kn}.</source>
<translation>Введено силу {typed:kn}; формі потрібно {own:kn}.</translation>
</message>
<message>
<source>The force of the whole die as the rules get through.</source>
<translation>Зусилля всієї форми в мить, коли лінійки прорізають картон.</translation>
</message>
<message>
<source>The force on the block.</source>
<translation>Зусилля на брусок.</translation>
</message>
<message>
<source>The frame must be stiffer, or the job nearer to the middle.</source>
<translation>Потрібна жорсткіша станина або форма ближче до середини.</translation>
</message>
<message>
<source>The front and the rear parts collide: each takes {parts:mm}, and the supports are {apart:mm} apart.</source>
<translation>Передні й задні деталі стикаються: кожна займає {parts:mm}, а відстань між опорами — {apart:mm}.</translation>
</message>
<message>
<source>The gap between rules and board that lets the gripper bar pass. Assumed.</source>
<translation>Проміжок між лінійками й картоном, у який проходить каретка захватів. Припущення.</translation>
</message>
<message>
<source>The gauge reads {force:press_n} before contact; this zero offset is taken off.</source>
<translation>До контакту датчик показує {force:press_n}; це зміщення нуля віднято.</translation>
</message>
<message>
<source>The grid has more than {most} points, which is the limit.</source>
<translation>Сітка має понад {most} точок, а це межа.</translation>
</message>
<message>
<source>The gripper bar does not get through</source>
<translation>Каретка захватів не проходить</translation>
</message>
<message>
<source>The guide is missing from {path}. Install Diecut again.</source>
<translation>У {path} немає посібника. Установіть Diecut знову.</translation>
</message>
<message>
<source>The half-ellipse law's acceleration is unbounded at both ends, so this has no finite value.</source>
<translation>Пришвидшення за законом півгілки еліпса на обох кінцях необмежене, тож скінченного значення немає.</translation>
</message>
<message>
<source>The headings of “{name}” do not say what was measured. What does it hold?</source>
<translation>Із заголовків «{name}» не видно, що виміряно. Що містить файл?</translation>
</message>
<message>
<source>The heights differ by {range:mm}, which is unlike a plate: check their unit.</source>
<translation>Висоти різняться на {range:mm}, що не схоже на плиту: перевірте їхню одиницю.</translation>
</message>
<message>
<source>The highest speed, {high:per_h}, must be above the lowest, {low:per_h}.</source>
<translation>Найбільша продуктивність, {high:per_h}, має перевищувати найменшу, {low:per_h}.</translation>
</message>
<message>
<source>The job has no force, so the press is judged running idle.</source>
<translation>Зусилля завдання нульове, тож прес оцінено на холостому ході.</translation>
</message>
<message>
<source>The job needs a stronger press.</source>
<translation>Для цього завдання потрібен потужніший прес.</translation>
</message>
<message>
<source>The job needs {force:kn}, and {all:kn} to cut all.</source>
<translation>Завданню потрібно {force:kn}, а щоб висікти все — {all:kn}.</translation>
</message>
<message>
<source>The job needs {force:kn}, but five times that leaves rule uncut.</source>
<translation>Завданню потрібно {force:kn}, але й уп'ятеро більше висікає не все.</translation>
</message>
<message>
<source>The job needs {force:kn}.</source>
<translation>Завданню потрібно {force:kn}.</translation>
</message>
<message>
<source>The job presses so near to a corner that the far support lifts even under a level plate. Move the job towards the middle.</source>
<translation>Форма тисне так близько до кута, що плита відривається від дальньої опори, навіть коли вирівняна. Посуньте форму до середини.</translation>
</message>
<message>
<source>The job takes the die's force, {force:kn}.</source>
<translation>Завдання бере силу форми, {force:kn}.</translation>
</message>
<message>
<source>The job's centre of pressure lies outside the plate's supports.</source>
<translation>Центр тиску лежить поза опорами плити.</translation>
</message>
<message>
<source>The kind of these lines is only inferred: {names}.</source>
<translation>Тип цих ліній лише припущено: {names}.</translation>
</message>
<message>
<source>The largest pressure angle wanted.</source>
<translation>Найбільший бажаний кут тиску.</translation>
</message>
<message>
<source>The last design could not be opened, so this is the crank preset. {cause}</source>
<translation>Останній проєкт не вдалося відкрити, тому показано зразок корбового преса. {cause}</translation>
</message>
<message>
<source>The layout has more than {most} kinds of line, which is the limit.</source>
<translation>Кількість видів ліній у розкладці перевищує межу {most}.</translation>
</message>
<message>
<source>The layout has more than {most} lines and arcs, which is the limit.</source>
<translation>Кількість ліній і дуг у розкладці перевищує межу {most}.</translation>
</message>
<message>
<source>The layout has no lines or arcs that can be read. {cause}</source>
<translation>У розкладці немає ліній чи дуг, які можна прочитати. {cause}</translation>
</message>
<message>
<source>The layout has no lines or arcs.</source>
<translation>У розкладці немає ні ліній, ні дуг.</translation>
</message>
<message>
<source>The layout on the plate</source>
<translation>Розкладка на плиті</translation>
</message>
<message>
<source>The layout's coordinates are too large to be a die.</source>
<translation>Координати розкладки завеликі для штанцювальної форми.</translation>
</message>
<message>
<source>The layout's lines are numbered from 0 to {last}.</source>
<translation>Лінії розкладки пронумеровано від 0 до {last}.</translation>
</message>
<message>
<source>The layout's units and the kinds of all its lines are settled.</source>
<translation>Одиниці розкладки й типи всіх її ліній визначено.</translation>
</message>
<message>
<source>The layout's units, “{units}”, are not confirmed.</source>
<translation>Одиниці розкладки, «{units}», не підтверджено.</translation>
</message>
<message>
<source>The least IEC rating that also starts the press and inches it through the cut.</source>
<translation>Найменша потужність із ряду IEC, якої досить і для пуску преса, і для повільного штанцювання.</translation>
</message>
<message>
<source>The least IEC rating with {reserve:percent} in reserve. Its rated torque is {torque:nm} at the main shaft, and runs the flywheel up in {seconds} s.</source>
<translation>Найменша потужність із ряду IEC із запасом {reserve:percent}. Номінальний момент на головному валу — {torque:nm}; він розганяє маховик за {seconds} с.</translation>
</message>
<message>
<source>The least gap is {gap:mm}, between {parts} (limit {limit:mm}).</source>
<translation>Найменший проміжок — {gap:mm}, між {parts} (межа {limit:mm}).</translation>
</message>
<message>
<source>The least gap or wall between parts.</source>
<translation>Найменший проміжок або стінка між деталями.</translation>
</message>
<message>
<source>The least ratio of a lever's or link's Euler load to its peak load.</source>
<translation>Найменше відношення критичної сили за Ейлером для важеля чи гонка до його пікового навантаження.</translation>
</message>
<message>
<source>The least share of a sheet's cycle with that gap. Assumed.</source>
<translation>Найменша частка циклу аркуша з таким проміжком. Припущення.</translation>
</message>
<message>
<source>The length that bears load.</source>
<translation>Довжина, що сприймає навантаження.</translation>
</message>
<message>
<source>The lengths of rule in this design are not those of its layout. Remove them to use the layout, or set layout = "" to use them.</source>
<translation>Довжини лінійок у цьому проєкті не відповідають його розкладці. Вилучіть їх, щоб узяти розкладку, або задайте layout = "", щоб узяти їх.</translation>
</message>
<message>
<source>The lever must be longer than the lift, or it cannot reach the plate.</source>
<translation>Важіль має бути довшим за підйом, інакше він не дістане до плити.</translation>
</message>
<message>
<source>The levers self-lock: under the cut, friction holds the sliders out.</source>
<translation>Важелі самогальмуються: під зусиллям штанцювання тертя утримує повзуни.</translation>
</message>
<message>
<source>The lift stands on the design's base radius, {radius:mm}.</source>
<translation>Підйом відкладено від початкового радіуса проєкту, {radius:mm}.</translation>
</message>
<message>
<source>The line load that each mm adds once the rule stands on the counter plate. Assumed; 0 takes 1000.</source>
<translation>Погонне навантаження, яке додає кожен мм, коли лінійка вже стоїть на контрплиті. Припущення; 0 означає 1000.</translation>
</message>
<message>
<source>The lines of one blank, packed. The lengths and their centres follow from it.</source>
<translation>Запаковані лінії однієї розгортки. З них випливають довжини та їхні центри.</translation>
</message>
<message>
<source>The link is too short to reach from the knee to the plate's support.</source>
<translation>Розпірний гонок закороткий, щоб дістати від коліна до опори плити.</translation>
</message>
<message>
<source>The load and two constants are not printed. The computed depth is scaled to the sine cam's, and proves nothing.</source>
<translation>Навантаження і дві константи не надруковано. Обчислену глибину масштабовано за синусоїдальним кулачком, тож вона нічого не доводить.</translation>
</message>
<message>
<source>The loop cannot close: coupler and rocker differ too much for the crank to make a whole turn.</source>
<translation>Контур не замикається: гонок і коромисло надто різні, щоб корба зробила повний оберт.</translation>
</message>
<message>
<source>The loop cannot close: coupler and rocker together do not reach from the crank pin to the pivot.</source>
<translation>Контур не замикається: гонок і коромисло разом не дістають від пальця корби до опори.</translation>
</message>
<message>
<source>The main bearings and the gearing are not assessed.</source>
<translation>Корінні підшипники й передачі не оцінено.</translation>
</message>
<message>
<source>The map predicts zones, not the heights of single rules. No measurements on a press have confirmed it.</source>
<translation>Карта передбачає зони, а не висоти окремих лінійок. Вимірюваннями на пресі її не підтверджено.</translation>
</message>
<message>
<source>The map takes the force as rising evenly with depth, not along the measured curve.</source>
<translation>Карта вважає, що зусилля зростає з глибиною рівномірно, а не за виміряною кривою.</translation>
</message>
<message>
<source>The map uses the die's own centre of pressure, not the typed offset.</source>
<translation>Карта бере власний центр тиску форми, а не введене зміщення.</translation>
</message>
<message>
<source>The map uses the die's own force of {own:kn}, not the typed {typed:kn}.</source>
<translation>Карта бере власне зусилля форми, {own:kn}, а не введене, {typed:kn}.</translation>
</message>
<message>
<source>The mean, for this drive alone and with a flywheel; feeder and delivery come on top.</source>
<translation>Середня, лише для цього приводу і з маховиком; самонаклад і приймання — додатково.</translation>
</message>
<message>
<source>The measured cam has a hollow too tight for the roller. If it is noise, smooth it more.</source>
<translation>Виміряний кулачок має западину, затісну для ролика. Якщо це шум, згладьте сильніше.</translation>
</message>
<message>
<source>The model gives this part no finite wear, so it cannot be scaled. Check the slip, the wear rate and the law.</source>
<translation>Модель не дає для цієї деталі скінченного спрацювання, тож її не можна масштабувати. Перевірте проковзування, коефіцієнт спрацювання і закон руху.</translation>
</message>
<message>
<source>The model is not valid over part of this design's turn, so torques, power and flywheel are rough.</source>
<translation>На частині оберту модель недійсна, тож моменти, потужність і маховик наближені.</translation>
</message>
<message>
<source>The most at the main shaft, turning slowly through the cut.</source>
<translation>Найбільший на головному валу за повільного обертання під час штанцювання.</translation>
</message>
<message>
<source>The most at the main shaft, turning slowly with the plate empty. Friction at rest may add to it.</source>
<translation>Найбільший на головному валу за повільного обертання з порожньою плитою. Тертя спокою може його збільшити.</translation>
</message>
<message>
<source>The most for a hardened pin under repeated load.</source>
<translation>Найбільше для загартованого пальця за повторного навантаження.</translation>
</message>
<message>
<source>The most loaded skew at the top.</source>
<translation>Найбільший перекіс під навантаженням у верхньому положенні.</translation>
</message>
<message>
<source>The most loaded skew while the plate bears more than half of the job's force.</source>
<translation>Найбільший перекіс, поки плита сприймає понад половину зусилля завдання.</translation>
</message>
<message>
<source>The most pressure on the pad of an oiled sliding guide. Assumed.</source>
<translation>Найбільший тиск на башмак змащеної напрямної ковзання. Припущення.</translation>
</message>
<message>
<source>The most stress along a lever or link.</source>
<translation>Найбільше напруження вздовж важеля чи гонка.</translation>
</message>
<message>
<source>The most that a pin may press on its bush, as force over diameter times length.</source>
<translation>Найбільший тиск пальця на втулку: сила, поділена на добуток діаметра й довжини.</translation>
</message>
<message>
<source>The most that bearing pressure times sliding speed may reach; it stands for heating.</source>
<translation>Найбільший добуток тиску на швидкість ковзання; характеризує нагрівання.</translation>
</message>
<message>
<source>The most von Mises stress from torque and bending.</source>
<translation>Найбільше еквівалентне напруження за Мізесом від кручення та згину.</translation>
</message>
<message>
<source>The moving plate with its posts.</source>
<translation>Рухома натискна плита зі стояками.</translation>
</message>
<message>
<source>The name may stand for the cut alone, or for the whole die with its folds.</source>
<translation>Назва може означати лише висікання або всю форму разом із бігами.</translation>
</message>
<message>
<source>The name of the file that the lengths came from.</source>
<translation>Назва файлу, з якого взято довжини.</translation>
</message>
<message>
<source>The natural frequency is {frequency:hz}, {ratio} times the rate of sheets (at least {least}).</source>
<translation>Власна частота — {frequency:hz}, її відношення до частоти подавання аркушів — {ratio} (не менше {least}).</translation>
</message>
<message>
<source>The numbers fall into more than {most} pages or parts, which is the limit.</source>
<translation>Кількість сторінок чи частин, на які поділено числа, перевищує межу {most}.</translation>
</message>
<message>
<source>The offset is typed as {typed:mm}; the die's is {own:mm}.</source>
<translation>Введено зміщення {typed:mm}; у форми воно {own:mm}.</translation>
</message>
<message>
<source>The other findings and cures are under “What each check found”.</source>
<translation>Решта висновків і заходів — у розділі «Що показала кожна перевірка».</translation>
</message>
<message>
<source>The overhang must leave room for the bearing and the hub</source>
<translation>Виліт має лишати місце для підшипника й маточини</translation>
</message>
<message>
<source>The paper adds the two rollers' closing forces, which pull opposite ways and cancel on the shaft. It asks the spring to exceed the radial force, though that force presses the roller on; the spring need only overcome inertia and friction.</source>
<translation>Стаття додає притискні зусилля двох роликів, хоча вони протилежні й на валу зрівноважуються. Вона вимагає, щоб пружина перевищувала радіальне зусилля, хоча воно саме притискає ролик; пружина має долати лише інерцію й тертя.</translation>
</message>
<message>
<source>The paper holds one load all the way round, here the peak contact force, and counts one pass a turn. The model follows the load around the cam, where two rollers pass each point and a roller meets the peak only briefly.</source>
<translation>Стаття бере одне навантаження на весь оберт, тут — найбільшу контактну силу, і рахує один прохід за оберт. Модель простежує навантаження вздовж кулачка: кожну точку проходять два ролики, а піка ролик зазнає лише ненадовго.</translation>
</message>
<message>
<source>The paper's absolute depths cannot be reproduced, so its method is scaled to one printed depth, 0.079 mm for the sine cam. It takes the force table's load where the cut begins, and its wear grows only as the root of the load.</source>
<translation>Абсолютні глибини зі статті відтворити не вдається, тож її метод масштабовано за однією надрукованою глибиною: 0,079 мм для синусоїдального кулачка. Він бере навантаження з таблиці зусиль на початку штанцювання, а спрацювання зростає лише як корінь із навантаження.</translation>
</message>
<message>
<source>The paper's advice, longer links and shorter rockers, holds at equal swing, where the stroke shrinks too. Compare at equal stroke.</source>
<translation>Порада статті — довші розпірні гонки й коротші коромисла — чинна за однакового розмаху, коли зменшується і хід. Порівняйте за однакового ходу.</translation>
</message>
<message>
<source>The paper's method</source>
<translation>Метод статті</translation>
</message>
<message>
<source>The papers' complex parabola, recovered from the spring force of the contact paper.</source>
<translation>«Складна парабола» зі статей, відновлена за зусиллям пружини у статті про контакт.</translation>
</message>
<message>
<source>The papers' cosine law.</source>
<translation>Косинусоїдальний закон зі статей.</translation>
</message>
<message>
<source>The papers' methods</source>
<translation>Методи зі статей</translation>
</message>
<message>
<source>The papers' methods, applied to your press as drawn. They are for comparison: nothing else in Diecut relies on them.</source>
<translation>Методи зі статей, застосовані до вашого преса з номінальними розмірами. Вони для порівняння: ніщо інше в Diecut на них не спирається.</translation>
</message>
<message>
<source>The papers' sine law.</source>
<translation>Синусоїдальний закон зі статей.</translation>
</message>
<message>
<source>The papers' uniformly decreasing acceleration.</source>
<translation>«Рівномірно спадне» пришвидшення зі статей.</translation>
</message>
<message>
<source>The parts on the shaft have at least a fifth of their inertia in solid steel</source>
<translation>Деталі на валу мають щонайменше п’яту частину моменту інерції таких самих деталей із суцільної сталі</translation>
</message>
<message>
<source>The patch is too large for one page of a PDF. Export it tiled, or as DXF.</source>
<translation>Приправка завелика для однієї сторінки PDF. Експортуйте її частинами або як DXF.</translation>
</message>
<message>
<source>The peak contact pressure that the surface bears for long.</source>
<translation>Найбільший контактний тиск, який поверхня витримує тривалий час.</translation>
</message>
<message>
<source>The peak of {force:press_n} is over twice any other reading; check it.</source>
<translation>Пік {force:press_n} більш ніж удвічі перевищує всі інші покази; перевірте його.</translation>
</message>
<message>
<source>The physical contact force peaks at {peak}. The paper's differs because it spreads the rise over a whole turn, which makes accelerations 16 times too small, and takes the slider's friction from the lever's horizontal force, while the guide carries the vertical one.</source>
<translation>Фізична контактна сила сягає {peak}. У статті вона інша, бо підйом розтягнуто на цілий оберт, що применшує пришвидшення в 16 разів, а тертя повзуна взято від горизонтальної складової зусилля важеля, тоді як напрямна сприймає вертикальну.</translation>
</message>
<message>
<source>The picture and the figures are those of the last design that worked.</source>
<translation>Рисунок і показники належать останньому працездатному варіантові.</translation>
</message>
<message>
<source>The picture is on the clipboard.</source>
<translation>Зображення скопійовано в буфер обміну.</translation>
</message>
<message>
<source>The pins knock across their clearance; a lower speed stops that.</source>
<translation>Пальці стукають у зазорах; менша швидкість це усуне.</translation>
</message>
<message>
<source>The pins must be oiled better, or be renewed sooner.</source>
<translation>Пальці треба краще змащувати або раніше замінювати.</translation>
</message>
<message>
<source>The pins' wear rate is zero, so life leaves them out.</source>
<translation>Інтенсивність спрацювання пальців нульова, тож у ресурсі їх не враховано.</translation>
</message>
<message>
<source>The plate always rests on its levers.</source>
<translation>Плита завжди спирається на важелі.</translation>
</message>
<message>
<source>The plate and the head must each be at least {least:mm} thick.</source>
<translation>Плита й верхня плита мають бути завтовшки щонайменше {least:mm} кожна.</translation>
</message>
<message>
<source>The plate at the cut</source>
<translation>Плита під час висікання</translation>
</message>
<message>
<source>The plate comes up to where the die was set. Whether the parts bear that is for the other checks.</source>
<translation>Плита доходить до рівня, на який налаштовано форму. Чи витримають це деталі, показують інші перевірки.</translation>
</message>
<message>
<source>The plate covers its supports, and the front and the rear parts are {gap:mm} apart (limit {limit:mm}).</source>
<translation>Плита перекриває свої опори, а між передніми й задніми деталями є {gap:mm} (межа {limit:mm}).</translation>
</message>
<message>
<source>The plate falls {gap:mm} short of where the die was set, and presses with {force:kn}.</source>
<translation>Плита не доходить {gap:mm} до положення, за яким налаштовано форму, і тисне із зусиллям {force:kn}.</translation>
</message>
<message>
<source>The plate finds no rest on its supports: check their errors and the die's place.</source>
<translation>Плита не знаходить стійкого положення на опорах: перевірте їхні похибки й положення форми.</translation>
</message>
<message>
<source>The plate from above, with its front at the bottom</source>
<translation>Плита згори, перед унизу</translation>
</message>
<message>
<source>The plate goes {gap:mm} beyond where the die was set, and presses with {force:kn}.</source>
<translation>Плита заходить на {gap:mm} за положення, за яким налаштовано форму, і тисне із зусиллям {force:kn}.</translation>
</message>
<message>
<source>The plate has no mass, so its weight and inertia load nothing.</source>
<translation>Маса плити нульова, тож її вага й інерція нічого не навантажують.</translation>
</message>
<message>
<source>The plate has no skew at any angle.</source>
<translation>Плита не має перекосу за жодного кута.</translation>
</message>
<message>
<source>The plate is too narrow for the map: check its width and depth.</source>
<translation>Плита завузька для карти: перевірте її ширину та глибину.</translation>
</message>
<message>
<source>The plate is too small to be calibrated with a block of {block:mm}.</source>
<translation>Плита замала для калібрування бруском {block:mm}.</translation>
</message>
<message>
<source>The plate must have the steel for its size, and to carry the job between its supports</source>
<translation>Плита повинна мати досить сталі для свого розміру й для того, щоб нести зусилля між опорами</translation>
</message>
<message>
<source>The plate never clears the board: its stroke must exceed the board's thickness plus the frame's stretch.</source>
<translation>Плита не відходить від картону: хід має перевищувати суму товщини картону й деформації станини.</translation>
</message>
<message>
<source>The plate slows faster than gravity {place}, and pulls on its levers with {pull:percent} of its weight (warning above {limit:percent}).</source>
<translation>Сповільнення плити {place} перевищує пришвидшення вільного падіння, і вона тягне важелі із силою {pull:percent} своєї ваги (застереження понад {limit:percent}).</translation>
</message>
<message>
<source>The plate stays level from front to back (limit {limit:mm}).</source>
<translation>Плита не має перекосу спереду назад (межа {limit:mm}).</translation>
</message>
<message>
<source>The plate stays level from left to right (limit {limit:mm}).</source>
<translation>Плита залишається рівною зліва направо (межа {limit:mm}).</translation>
</message>
<message>
<source>The plate tilts by up to {angle:deg}, with the load counted (warning above {warn:deg}, failure above {fail:deg}).</source>
<translation>З урахуванням навантаження плита нахиляється до {angle:deg} (застереження понад {warn:deg}, порушення понад {fail:deg}).</translation>
</message>
<message>
<source>The plate's and the head's thickness as a measured sag gave them. With other thicknesses the plate counts as assumed again.</source>
<translation>Товщини обох плит за виміряним прогином. З іншими товщинами плита знову вважається припущеною.</translation>
</message>
<message>
<source>The plate's front left corner</source>
<translation>Передній лівий кут плити</translation>
</message>
<message>
<source>The plate's middle</source>
<translation>Середина плити</translation>
</message>
<message>
<source>The plate's radius of gyration is at most the span</source>
<translation>Радіус інерції плити не більший за відстань між опорами</translation>
</message>
<message>
<source>The plate's shape needs the map.</source>
<translation>Для вигину плити потрібна карта.</translation>
</message>
<message>
<source>The plate's stroke is {stroke:mm}.</source>
<translation>Хід плити — {stroke:mm}.</translation>
</message>
<message>
<source>The plate's unevenness</source>
<translation>Нерівність плити</translation>
</message>
<message>
<source>The plot</source>
<translation>Графік</translation>
</message>
<message>
<source>The plot ends with its pen down or in mid-command; it may have been cut short.</source>
<translation>Креслення закінчується з опущеним пером або посеред команди; можливо, файл обірвано.</translation>
</message>
<message>
<source>The plot has several pages. Ask the sender for a file with the die alone.</source>
<translation>Креслення має кілька сторінок. Попросіть у відправника файл лише з формою.</translation>
</message>
<message>
<source>The points are radii of the surface, or the base radius plus the lift of the press's own roller.</source>
<translation>Точки — це радіуси поверхні або сума початкового радіуса й підйому ролика цього преса.</translation>
</message>
<message>
<source>The points cover only {x:mm} by {y:mm} of a plate of {width:mm} by {depth:mm}. Check the columns, and the unit of x and y.</source>
<translation>Точки охоплюють лише {x:mm} на {y:mm} плити {width:mm} на {depth:mm}. Перевірте стовпці та одиницю x і y.</translation>
</message>
<message>
<source>The points cover only {x:mm} by {y:mm}; beyond them the plate is not known.</source>
<translation>Точки охоплюють лише {x:mm} на {y:mm}; поза ними поверхня плити невідома.</translation>
</message>
<message>
<source>The points leave {gap:deg} of the cam unmeasured. Check the columns and the angle of a whole table.</source>
<translation>Точки лишають невиміряними {gap:deg} кулачка. Перевірте стовпці й кут усієї таблиці.</translation>
</message>
<message>
<source>The points lie on one line, but a surface needs at least three that do not.</source>
<translation>Точки лежать на одній прямій, а для поверхні потрібні щонайменше три, що не лежать на ній.</translation>
</message>
<message>
<source>The posts are at most twice as tall as the span is wide</source>
<translation>Висота стояків — не більше двох відстаней між опорами</translation>
</message>
<message>
<source>The posts must be taller.</source>
<translation>Потрібні вищі стояки.</translation>
</message>
<message>
<source>The press at its worst loaded skew, {skew:mm} at {angle:deg}</source>
<translation>Прес за найбільшого перекосу під навантаженням: {skew:mm} при {angle:deg}</translation>
</message>
<message>
<source>The press at the cut, {angle:deg}</source>
<translation>Прес у момент штанцювання, {angle:deg}</translation>
</message>
<message>
<source>The press at the force to cut all</source>
<translation>Прес за зусилля, що висікає все</translation>
</message>
<message>
<source>The press before and after, to one scale</source>
<translation>Прес до і після, в одному масштабі</translation>
</message>
<message>
<source>The press cannot be run at {force:kn}.</source>
<translation>Прес не може працювати із зусиллям {force:kn}.</translation>
</message>
<message>
<source>The press cannot run</source>
<translation>Прес не може працювати</translation>
</message>
<message>
<source>The press is loaded with {force:kn} (rated {rated:kn}).</source>
<translation>Прес навантажено зусиллям {force:kn} (номінальне {rated:kn}).</translation>
</message>
<message>
<source>The press is no stiffer than the bars that carry the cut</source>
<translation>Прес не жорсткіший за ланки, що передають зусилля штанцювання</translation>
</message>
<message>
<source>The press needs a longer stroke.</source>
<translation>Пресу потрібен довший хід.</translation>
</message>
<message>
<source>The pressure angle reaches {angle:deg} {place} (warning above {warn:deg}, failure above {fail:deg}).</source>
<translation>Кут тиску сягає {angle:deg} {place} (застереження понад {warn:deg}, порушення понад {fail:deg}).</translation>
</message>
<message>
<source>The pressure cannot be found: check the plate's thickness and the stiffness of the rule.</source>
<translation>Тиск не вдається знайти: перевірте товщину плити та жорсткість лінійок.</translation>
</message>
<message>
<source>The printed rows give {low} to {high}.</source>
<translation>Надруковані рядки дають від {low} до {high}.</translation>
</message>
<message>
<source>The proposal is worse than the present design in this goal. It is the best that was found within the bounds, with every reserve kept.</source>
<translation>За цією метою пропозиція гірша за поточний проєкт. Це найкраще, що знайдено в заданих межах зі збереженням запасів.</translation>
</message>
<message>
<source>The record begins at {force:press_n}; by its slope, contact was {depth:mm} earlier.</source>
<translation>Запис починається з {force:press_n}; судячи з нахилу кривої, контакт стався на {depth:mm} раніше.</translation>
</message>
<message>
<source>The record begins at {force:press_n}; that is taken as first contact.</source>
<translation>Запис починається з {force:press_n}; це прийнято за перший контакт.</translation>
</message>
<message>
<source>The record has {count} numbers, where {least} to {most} are expected.</source>
<translation>Чисел у записі: {count}, а має бути від {least} до {most}.</translation>
</message>
<message>
<source>The roller</source>
<translation>Ролик</translation>
</message>
<message>
<source>The rollers barely stay on the cam: the spring gives {spring:n} where {needed:n} is needed (warning under {reserve:percent} more).</source>
<translation>Ролики ледь тримаються на кулачку: пружина дає {spring:n}, а потрібно {needed:n} (застереження за запасу менше {reserve:percent}).</translation>
</message>
<message>
<source>The rollers stay on the cam, with at least {force:n} {place}.</source>
<translation>Ролики не відриваються від кулачка; найменша сила — {force:n} {place}.</translation>
</message>
<message>
<source>The rule is drawn as it is lumped, and so only roughly.</source>
<translation>Лінійки показано об’єднаними, тобто лише приблизно.</translation>
</message>
<message>
<source>The rule takes {width:mm} by {depth:mm} of a plate of {plate_width:mm} by {plate_depth:mm}.</source>
<translation>Лінійки займають {width:mm} на {depth:mm} на плиті {plate_width:mm} на {plate_depth:mm}.</translation>
</message>
<message>
<source>The rules clear the board by {gap:mm} for {share:percent} of a sheet's cycle (at least {least:percent}, for the gripper bar).</source>
<translation>Лінійки відходять від картону на {gap:mm} протягом {share:percent} циклу аркуша (для каретки захватів треба не менше {least:percent}).</translation>
</message>
<message>
<source>The sag and the force must both be more than 0.</source>
<translation>Прогин і сила мають бути більшими за 0.</translation>
</message>
<message>
<source>The same for the fixed head. 0 takes 300 mm.</source>
<translation>Те саме для нерухомої верхньої плити. 0 означає 300 мм.</translation>
</message>
<message>
<source>The same seed gives the same result.</source>
<translation>Те саме зерно дає той самий результат.</translation>
</message>
<message>
<source>The same: the roller's centre on the true offset curve, mm</source>
<translation>Те саме: центр ролика на справжній еквідистанті, мм</translation>
</message>
<message>
<source>The search found nothing better than the present design.</source>
<translation>Пошук не знайшов нічого кращого за поточний проєкт.</translation>
</message>
<message>
<source>The search is seeded and global, but proves no optimum. Laws that are only assumed are not proposed.</source>
<translation>Пошук глобальний і відтворюваний, але оптимальності не доводить. Закони, що є лише припущенням, не пропонуються.</translation>
</message>
<message>
<source>The search is still running.</source>
<translation>Пошук іще триває.</translation>
</message>
<message>
<source>The shaft</source>
<translation>Вал</translation>
</message>
<message>
<source>The shaft angle at which the cam's centre points at the right roller.</source>
<translation>Кут вала, за якого центр кулачка зміщено в бік правого ролика.</translation>
</message>
<message>
<source>The shaft bears {stress:mpa}, from {torque:nm} of torque and {bending:nm} of bending (limit {limit:mpa}).</source>
<translation>Напруження у валу — {stress:mpa} від крутного моменту {torque:nm} і згинального {bending:nm} (межа {limit:mpa}).</translation>
</message>
<message>
<source>The shaft's stiffness or inertia is assumed.</source>
<translation>Жорсткість або момент інерції вала прийнято за припущенням.</translation>
</message>
<message>
<source>The shaft's twist is counted, and adds {rise:percent}.</source>
<translation>Закручування вала враховано, воно додає {rise:percent}.</translation>
</message>
<message>
<source>The shaft's twist takes the peak torque to {torque:nm}, {rise} times the rigid one (warning above {limit}).</source>
<translation>Закручування вала доводить піковий момент до {torque:nm}; відношення до моменту жорсткого вала — {rise} (застереження понад {limit}).</translation>
</message>
<message>
<source>The sizes are nominal, without errors or wear.</source>
<translation>Розміри номінальні, без похибок і спрацювання.</translation>
</message>
<message>
<source>The sliders have no mass, so the spring that they need is understated.</source>
<translation>Маса повзунів нульова, тож потрібне зусилля пружини занижене.</translation>
</message>
<message>
<source>The slip or the wear rate of cam and rollers is zero, so life leaves them out.</source>
<translation>Проковзування або інтенсивність спрацювання кулачка й роликів нульові, тож у ресурсі їх не враховано.</translation>
</message>
<message>
<source>The speed rises until a check or a bound stops it.</source>
<translation>Продуктивність зростає, доки її не зупинить перевірка або межа діапазону.</translation>
</message>
<message>
<source>The springs themselves are not assessed.</source>
<translation>Самі пружини не оцінено.</translation>
</message>
<message>
<source>The stated load, cam force plus half the spring, gives less than the table.</source>
<translation>Заявлене навантаження — зусилля на кулачок плюс половина пружини — дає менше, ніж у таблиці.</translation>
</message>
<message>
<source>The static load rating of each roller's bearing. 0 takes 1.5 times the dynamic one.</source>
<translation>Статична вантажність підшипника кожного ролика. 0 — у 1,5 раза більша за динамічну.</translation>
</message>
<message>
<source>The steady motion is unstable: any disturbance of it grows.</source>
<translation>Усталений рух нестійкий: будь-яке його збурення зростає.</translation>
</message>
<message>
<source>The strength of the frame, the plate and its posts is not assessed.</source>
<translation>Міцність станини, плити та її стояків не оцінено.</translation>
</message>
<message>
<source>The stress that breaks an asperity in one pass. Assumed; fatigue wear depends on it very steeply.</source>
<translation>Напруження, що руйнує мікронерівність за один прохід. Припущення; втомне спрацювання дуже сильно від нього залежить.</translation>
</message>
<message>
<source>The strip along the foot shows the second law's speeds to avoid.</source>
<translation>Смужка внизу показує небажану продуктивність для другого закону.</translation>
</message>
<message>
<source>The supports are {span:mm} by {apart:mm} apart, but the plate is only {width:mm} by {depth:mm}.</source>
<translation>Опори рознесено на {span:mm} на {apart:mm}, а плита має лише {width:mm} на {depth:mm}.</translation>
</message>
<message>
<source>The supports on one diagonal stand {error:mm} higher than the other two (warning above {limit:mm}).</source>
<translation>Опори на одній діагоналі стоять на {error:mm} вище за дві інші (попередження понад {limit:mm}).</translation>
</message>
<message>
<source>The supports stand outside the plate: make the plate larger, or the supports less far apart.</source>
<translation>Опори стоять поза плитою: збільште плиту або зменште відстань між опорами.</translation>
</message>
<message>
<source>The supports stand too close together to hold the plate level.</source>
<translation>Опори стоять надто близько одна до одної, щоб тримати плиту рівно.</translation>
</message>
<message>
<source>The surface</source>
<translation>Поверхня</translation>
</message>
<message>
<source>The table has more than {most} rows, which is the limit.</source>
<translation>Кількість рядків таблиці перевищує межу {most}.</translation>
</message>
<message>
<source>The table holds</source>
<translation>У таблиці</translation>
</message>
<message>
<source>The table holds no heights.</source>
<translation>У таблиці немає висот.</translation>
</message>
<message>
<source>The table holds one lobe; it is fitted into half a turn and repeated for the other.</source>
<translation>Таблиця містить один виступ; його вкладено в пів оберту й повторено для другого.</translation>
</message>
<message>
<source>The table is read as: {form}.</source>
<translation>Таблицю прочитано як: {form}.</translation>
</message>
<message>
<source>The text says “from the top”; the angle is the arm's direction, 53.13° from the top.</source>
<translation>У тексті сказано «від верхнього положення»; насправді це напрям плеча, за 53,13° від нього.</translation>
</message>
<message>
<source>The thickness of a patching tape at hand; 0 if there is none.</source>
<translation>Товщина наявної приправної стрічки; 0, якщо її немає.</translation>
</message>
<message>
<source>The tiles on the next pages overlap by {overlap:mm}. Join them cross on cross.</source>
<translation>Частини на наступних сторінках перекриваються на {overlap:mm}. З’єднуйте їх, суміщаючи хрестики.</translation>
</message>
<message>
<source>The tolerances that matter most</source>
<translation>Найвагоміші допуски</translation>
</message>
<message>
<source>The transmission angle falls to {angle:deg} {place} (warning below {warn:deg}, failure below {fail:deg}).</source>
<translation>Кут передачі спадає до {angle:deg} {place} (застереження нижче {warn:deg}, порушення нижче {fail:deg}).</translation>
</message>
<message>
<source>The true stress on the undercut's edge is higher still: cure the undercut first.</source>
<translation>Справжнє напруження на ребрі підрізу ще вище: спершу усуньте підрізання.</translation>
</message>
<message>
<source>The twist slows the drive to {share:percent} of its speed, so its loads are uncertain (warning under {least:percent}).</source>
<translation>Закручування вала сповільнює привод до {share:percent} його швидкості, тому навантаження непевні (попередження нижче {least:percent}).</translation>
</message>
<message>
<source>The two dwells leave too little of the turn for the rise and the return.</source>
<translation>Два вистої лишають замало оберту для підйому й повернення.</translation>
</message>
<message>
<source>The typed force of {typed:kn} stays; the die needs {own:kn}.</source>
<translation>Введена сила {typed:kn} зберігається; формі потрібно {own:kn}.</translation>
</message>
<message>
<source>The typed offset of {typed:mm} stays.</source>
<translation>Введене зміщення {typed:mm} зберігається.</translation>
</message>
<message>
<source>The unit of “{typed}” does not suit this column.</source>
<translation>Одиниця в «{typed}» не підходить для цього стовпця.</translation>
</message>
<message>
<source>The verdict is for the job's force. Cutting all rule takes more; the die's pressure map estimates that force, and judges the press there.</source>
<translation>Висновок стосується зусилля завдання. Щоб висікти все, потрібно більше; карта тиску форми оцінює це зусилля й перевіряє за нього прес.</translation>
</message>
<message>
<source>The verdict is for {job:kn}, but to cut all rule takes about {force:kn}. {trouble}</source>
<translation>Висновок стосується {job:kn}, але щоб висікти все, потрібно близько {force:kn}. {trouble}</translation>
</message>
<message>
<source>The verdict, and the check that is nearest to its limit or furthest beyond it. Click to show the checks.</source>
<translation>Підсумок і перевірка, найближча до своєї межі або найдальша за нею. Клацніть, щоб показати перевірки.</translation>
</message>
<message>
<source>The vibration cannot be judged, since the model is not valid over the whole turn.</source>
<translation>Коливання оцінити неможливо, бо модель чинна не на всьому оберті.</translation>
</message>
<message>
<source>The wear is an estimate, so measure the loss first.</source>
<translation>Спрацювання лише оцінено, тож спершу виміряйте втрату.</translation>
</message>
<message>
<source>The width over which cam and roller touch.</source>
<translation>Ширина, на якій кулачок і ролик дотикаються.</translation>
</message>
<message>
<source>The window needs the system library {library}, which is not installed. On Debian or Ubuntu, run: sudo apt install {packages}</source>
<translation>Вікну потрібна системна бібліотека {library}, якої не встановлено. У Debian чи Ubuntu виконайте: sudo apt install {packages}</translation>
</message>
<message>
<source>The workbook is past the limit of {most} {what}.</source>
<translation>Книга перевищує межу: {most} {what}.</translation>
</message>
<message>
<source>The {corner} support is high</source>
<translation>Завищена {corner} опора</translation>
</message>
<message>
<source>The {corner} support is low</source>
<translation>Занижена {corner} опора</translation>
</message>
<message>
<source>The “mechanism” package: base radius for 30°, in</source>
<translation>Пакет «mechanism»: початковий радіус для 30°, дюйми</translation>
</message>
<message>
<source>Their cam</source>
<translation>Кулачковий</translation>
</message>
<message>
<source>Their crank</source>
<translation>Корбовий</translation>
</message>
<message>
<source>Theme</source>
<translation>Тема</translation>
</message>
<message>
<source>There is an overlap of {gap:mm} between {parts}.</source>
<translation>Є перекриття {gap:mm} між {parts}.</translation>
</message>
<message>
<source>There is no MAIN record, so this is not a CF2 layout.</source>
<translation>Немає запису MAIN, тож це не розкладка CF2.</translation>
</message>
<message>
<source>There is no display to open the window on. “diecut analyze” and “diecut screenshot” need none.</source>
<translation>Немає дисплея, щоб відкрити вікно. Командам «diecut analyze» і «diecut screenshot» він не потрібен.</translation>
</message>
<message>
<source>There is no line at “{place}”. --list-lines shows where the lines are.</source>
<translation>У точці «{place}» немає лінії. --list-lines показує, де лежать лінії.</translation>
</message>
<message>
<source>There is no page {page}: the file has {pages}.</source>
<translation>Сторінки {page} немає: сторінок у файлі — {pages}.</translation>
</message>
<message>
<source>There is no tape to patch with: enter the thickness of one.</source>
<translation>Немає стрічки для приправки: введіть товщину хоча б однієї.</translation>
</message>
<message>
<source>There is nothing to adopt yet. Press Run.</source>
<translation>Приймати ще нічого. Натисніть «Запустити».</translation>
</message>
<message>
<source>There is only a picture, such as a scan, and no drawn line. Ask for the dieline as vectors.</source>
<translation>Є лише зображення, як-от скан, і жодної накресленої лінії. Попросіть крій у векторному вигляді.</translation>
</message>
<message>
<source>There is only filled artwork, and no stroked line that could be rule. Ask for the dieline with its lines as strokes.</source>
<translation>Є лише залита графіка й жодної обведеної лінії, що могла б бути лінійкою. Попросіть крій з лініями у вигляді обведень.</translation>
</message>
<message>
<source>These are far more favourable than is typical, and the verdict takes them on trust: {names}.</source>
<translation>Ці значення набагато сприятливіші за типові, і підсумок приймає їх на віру: {names}.</translation>
</message>
<message>
<source>These are for the press as drawn, without its errors and age.</source>
<translation>Це значення для преса з номінальними розмірами, без похибок і напрацювання.</translation>
</message>
<message>
<source>These checks are for the idle press, not for your job.</source>
<translation>Ці перевірки — для холостого ходу, а не для вашого завдання.</translation>
</message>
<message>
<source>These guides are too weak, and no change of other parts was found that helps. Guides rated at {rating:part_kn} would do: fit them, and enter their rating under Limits.</source>
<translation>Ці напрямні заслабкі, а зміни інших деталей, яка допомогла б, не знайдено. Напрямних із вантажністю {rating:part_kn} вистачить: поставте їх і введіть їхню вантажність у розділі «Межі».</translation>
</message>
<message>
<source>These have no mass, so their strength and their inertia are not known: {names}.</source>
<translation>Для цих ланок не задано маси, тож їхні міцність та інерція невідомі: {names}.</translation>
</message>
<message>
<source>These lines are dashed, but the die has no other cut.</source>
<translation>Ці лінії штрихові, але іншого контуру висікання у формі немає.</translation>
</message>
<message>
<source>These lines are dashed, but they lie outside the cut.</source>
<translation>Ці лінії штрихові, але лежать поза контуром висікання.</translation>
</message>
<message>
<source>These lines have the name of the cut but another colour, so they may be folds.</source>
<translation>Ці лінії названо як висікання, але вони іншого кольору, тож можуть бути бігами.</translation>
</message>
<message>
<source>These lines have two names, which disagree.</source>
<translation>Ці лінії мають дві назви, що суперечать одна одній.</translation>
</message>
<message>
<source>These lines make an outline. Any folds or sheet edges in the same style are counted as cut too.</source>
<translation>Ці лінії утворюють контур. Біги чи краї аркуша в тому самому стилі теж зараховано як висікання.</translation>
</message>
<message>
<source>These masses follow the sizes: {masses}.</source>
<translation>Ці маси змінюються разом із розмірами: {masses}.</translation>
</message>
<message>
<source>They are counted as rule.</source>
<translation>Їх зараховано до лінійок.</translation>
</message>
<message>
<source>Thick tape</source>
<translation>Товста стрічка</translation>
</message>
<message>
<source>Thin tape</source>
<translation>Тонка стрічка</translation>
</message>
<message>
<source>This cam is undercut and cannot be made.</source>
<translation>Цей кулачок підрізано, виготовити його неможливо.</translation>
</message>
<message>
<source>This cam is undercut and cannot be made. {reason}</source>
<translation>Цей кулачок підрізано, виготовити його неможливо. {reason}</translation>
</message>
<message>
<source>This file has format {given}, from a newer Diecut; this one reads format {known}. Update Diecut to open it.</source>
<translation>Цей файл має формат {given} з новішої версії Diecut; ця версія читає формат {known}. Оновіть Diecut, щоб відкрити його.</translation>
</message>
<message>
<source>This is XML, but not an SVG drawing.</source>
<translation>Це XML, але не креслення SVG.</translation>
</message>
<message>
<source>This is a CorelDRAW (CDR) file, which Diecut does not read. Ask the sender for a PDF, an SVG or a DXF at full size.</source>
<translation>Це файл CorelDRAW (CDR), якого Diecut не читає. Попросіть у відправника PDF, SVG або DXF у натуральну величину.</translation>
</message>
<message>
<source>This is a DWG drawing, which Diecut does not read. Ask the sender to save it as DXF.</source>
<translation>Це кресленик DWG, якого Diecut не читає. Попросіть відправника зберегти його як DXF.</translation>
</message>
<message>
<source>This is a web page or XML, not a table. Save it as xlsx or CSV.</source>
<translation>Це вебсторінка або XML, а не таблиця. Збережіть її як xlsx або CSV.</translation>
</message>
<message>
<source>This is an ArtiosCAD (ARD) design, which Diecut does not read. Ask the sender to export it as CF2 or DXF.</source>
<translation>Це проєкт ArtiosCAD (ARD), якого Diecut не читає. Попросіть відправника експортувати його як CF2 або DXF.</translation>
</message>
<message>
<source>This is an EPS or PostScript file, which Diecut does not read. Ask the sender for a PDF or an SVG, with the rule as stroked lines.</source>
<translation>Це файл EPS або PostScript, якого Diecut не читає. Попросіть у відправника PDF або SVG, де лінійки подано обведеними лініями.</translation>
</message>
<message>
<source>This is an estimate: the plate's thickness is assumed until a measured sag calibrates it.</source>
<translation>Це оцінка: товщина плити є припущенням, доки її не відкалібровано за виміряним прогином.</translation>
</message>
<message>
<source>This is another layout, so its force of {own:kn} replaces the typed {typed:kn}.</source>
<translation>Це інша розкладка, тому її сила {own:kn} замінює введену {typed:kn}.</translation>
</message>
<message>
<source>This is beyond the standard ratings.</source>
<translation>Це виходить за стандартний ряд потужностей.</translation>
</message>
<message>
<source>This is for the cam press; the design is a {press}.</source>
<translation>Це лише для кулачкового преса, а проєкт — {press}.</translation>
</message>
<message>
<source>This is neither a DXF nor a CF2, DDES2, HPGL, SVG or PDF layout.</source>
<translation>Це не розкладка DXF, CF2, DDES2, HPGL, SVG чи PDF.</translation>
</message>
<message>
<source>This is not a PDF. Save a PostScript or old Illustrator file as PDF or SVG first.</source>
<translation>Це не PDF. Файл PostScript або старого Illustrator спершу збережіть як PDF чи SVG.</translation>
</message>
<message>
<source>This is not a design file in TOML: {cause}.</source>
<translation>Це не файл проєкту у форматі TOML: {cause}.</translation>
</message>
<message>
<source>This is not a table: {cause}.</source>
<translation>Це не таблиця: {cause}.</translation>
</message>
<message>
<source>This is the least that makes no check worse.</source>
<translation>Це найменше значення, що не погіршує жодної перевірки.</translation>
</message>
<message>
<source>This is the peak stress between cam and roller or, in a press without a cam, the peak pin pressure.</source>
<translation>Це найбільше напруження між кулачком і роликом, а в пресі без кулачка — найбільший тиск на пальці.</translation>
</message>
<message>
<source>This is the peak torque on the main shaft, taken as rigid.</source>
<translation>Це піковий момент на головному валу, який вважається жорстким.</translation>
</message>
<message>
<source>This is upkeep: no part is worn out by then.</source>
<translation>Це звичайне обслуговування: жодна деталь на той час ще не спрацьована.</translation>
</message>
<message>
<source>This limit is set to {value}; the typical one is {typical}.</source>
<translation>Для цієї межі задано {value}; типова — {typical}.</translation>
</message>
<message>
<source>This outline has {count} lobes; the press's cam has two.</source>
<translation>Виступів у цього контуру: {count}, а кулачок преса має два.</translation>
</message>
<message>
<source>This press has no part “{part}”; choose from: {parts}.</source>
<translation>У цьому пресі немає деталі «{part}»; виберіть із: {parts}.</translation>
</message>
<message>
<source>This press has no rollers.</source>
<translation>Цей прес не має роликів.</translation>
</message>
<message>
<source>This press has no sliders, and the plate's guides are not assessed.</source>
<translation>Цей прес не має повзунів, а напрямні плити не оцінено.</translation>
</message>
<message>
<source>This proposal is adopted; Undo takes it back. “Present” above is the design before it.</source>
<translation>Пропозицію прийнято; це можна скасувати. «Поточний» вище — проєкт до неї.</translation>
</message>
<message>
<source>This wear model states no range; calibrate it against a measured depth.</source>
<translation>Ця модель спрацювання не задає області застосування; відкалібруйте її за виміряною глибиною.</translation>
</message>
<message>
<source>This {entity} is out of place: the DXF is damaged.</source>
<translation>Об'єкт {entity} стоїть не на своєму місці: DXF пошкоджено.</translation>
</message>
<message>
<source>This {entity} lacks its value {code}.</source>
<translation>В об'єкті {entity} бракує значення {code}.</translation>
</message>
<message>
<source>This {entity} repeats its value {code}.</source>
<translation>В об'єкті {entity} повторюється значення {code}.</translation>
</message>
<message>
<source>Tick the laws to draw. ★ marks the best figure, unless that law fails a check.</source>
<translation>Позначте закони для графіків. ★ — найкращий показник, якщо цей закон не порушує перевірок.</translation>
</message>
<message>
<source>Tile {name}</source>
<translation>Частина {name}</translation>
</message>
<message>
<source>Tilt</source>
<translation>Нахил</translation>
</message>
<message>
<source>Tilt &amp;budget…</source>
<translation>&amp;Баланс перекосу…</translation>
</message>
<message>
<source>Tilt budget</source>
<translation>Баланс перекосу</translation>
</message>
<message>
<source>Tilt, failure</source>
<translation>Нахил, порушення</translation>
</message>
<message>
<source>Tilt, warning</source>
<translation>Нахил, застереження</translation>
</message>
<message>
<source>Time open</source>
<translation>Час розкриття</translation>
</message>
<message>
<source>Time open for the gripper bar</source>
<translation>Час розкриття для каретки захватів</translation>
</message>
<message>
<source>To</source>
<translation>До</translation>
</message>
<message>
<source>To change a line's kind, click it in the drawing, or drag a box round several.</source>
<translation>Щоб змінити тип лінії, клацніть її на кресленні або обведіть кілька рамкою.</translation>
</message>
<message>
<source>To cut all: {before} → {after}</source>
<translation>Висікти все: {before} → {after}</translation>
</message>
<message>
<source>To raise the speed, let {key} move.</source>
<translation>Щоб підвищити продуктивність, дозвольте змінювати {key}.</translation>
</message>
<message>
<source>To the back</source>
<translation>Назад</translation>
</message>
<message>
<source>To the right</source>
<translation>Праворуч</translation>
</message>
<message>
<source>Toggle</source>
<translation>Випрямлення коліна</translation>
</message>
<message>
<source>Toggle angle</source>
<translation>Кут коліна</translation>
</message>
<message>
<source>Tolerance</source>
<translation>Допуск</translation>
</message>
<message>
<source>Tolerance study</source>
<translation>Аналіз допусків</translation>
</message>
<message>
<source>Tolerances</source>
<translation>Допуски</translation>
</message>
<message>
<source>Too high: it presses harder</source>
<translation>Зависоко: тисне сильніше</translation>
</message>
<message>
<source>Too low: a wider gap</source>
<translation>Занизько: більший зазор</translation>
</message>
<message>
<source>Top dwell</source>
<translation>Верхній вистій</translation>
</message>
<message>
<source>Torque</source>
<translation>Момент</translation>
</message>
<message>
<source>Torque is the peak of a turn, and contact force its least. A dash stands where the motion does not hold.</source>
<translation>Момент — найбільший за оберт, контактна сила — найменша. Риска стоїть там, де розрахований рух недійсний.</translation>
</message>
<message>
<source>Torque to inch</source>
<translation>Момент повільного ходу</translation>
</message>
<message>
<source>Torque to start</source>
<translation>Момент для пуску</translation>
</message>
<message>
<source>Torque, elastic</source>
<translation>Момент, пружний вал</translation>
</message>
<message>
<source>Torque, rigid</source>
<translation>Момент, жорсткий вал</translation>
</message>
<message>
<source>Torsional stiffness</source>
<translation>Крутильна жорсткість</translation>
</message>
<message>
<source>Torsional stiffness (0: derive)</source>
<translation>Крутильна жорсткість (0: обчислити)</translation>
</message>
<message>
<source>Total</source>
<translation>Разом</translation>
</message>
<message>
<source>Total load</source>
<translation>Сумарне зусилля</translation>
</message>
<message>
<source>Totals or statistics are left out: line {lines}.</source>
<translation>Підсумки чи статистику пропущено: рядок {lines}.</translation>
</message>
<message>
<source>Trade-off</source>
<translation>Компроміс</translation>
</message>
<message>
<source>Traded against</source>
<translation>Друга мета</translation>
</message>
<message>
<source>Transmission angle</source>
<translation>Кут передачі</translation>
</message>
<message>
<source>Transmission angle, failure</source>
<translation>Кут передачі, порушення</translation>
</message>
<message>
<source>Transmission angle, warning</source>
<translation>Кут передачі, застереження</translation>
</message>
<message>
<source>Turn</source>
<translation>Поворот</translation>
</message>
<message>
<source>Turn by 90°</source>
<translation>Повернути на 90°</translation>
</message>
<message>
<source>Turn the die, repeat it less often, check its units, or enter the plate's true width and depth among the parameters.</source>
<translation>Поверніть форму, зменште кількість повторів, перевірте її одиниці або введіть у параметрах справжні ширину й глибину плити.</translation>
</message>
<message>
<source>Turns the blank counter-clockwise.</source>
<translation>Повертає розгортку проти годинникової стрілки.</translation>
</message>
<message>
<source>Twist of the shaft</source>
<translation>Закручування вала</translation>
</message>
<message>
<source>Two exports have the same file name.</source>
<translation>Два експорти мають однакову назву файлу.</translation>
</message>
<message>
<source>Typed over the die's</source>
<translation>Введено вручну</translation>
</message>
<message>
<source>US ton</source>
<translation>амер. т</translation>
</message>
<message>
<source>US ton/in</source>
<translation>амер. т/дюйм</translation>
</message>
<message>
<source>Uncut rule</source>
<translation>Лінійки, що не висікають</translation>
</message>
<message>
<source>Uncut {length:mm}, highest line load {load}</source>
<translation>Не висічено {length:mm}, найбільше навантаження {load}</translation>
</message>
<message>
<source>Under a force of</source>
<translation>За зусилля</translation>
</message>
<message>
<source>Undercut</source>
<translation>Підрізання</translation>
</message>
<message>
<source>Undo</source>
<translation>Скасувати</translation>
</message>
<message>
<source>Unevenness over the rule</source>
<translation>Нерівномірність по лінійках</translation>
</message>
<message>
<source>Unevenness over the rule: {range:mm}</source>
<translation>Нерівномірність на лінійках: {range:mm}</translation>
</message>
<message>
<source>Unit</source>
<translation>Одиниця</translation>
</message>
<message>
<source>Unit of depth</source>
<translation>Одиниця глибини</translation>
</message>
<message>
<source>Unit of force</source>
<translation>Одиниця зусилля</translation>
</message>
<message>
<source>Unit of height</source>
<translation>Одиниця висоти</translation>
</message>
<message>
<source>Unit of length</source>
<translation>Одиниця довжини</translation>
</message>
<message>
<source>Unit of x and y</source>
<translation>Одиниця x і y</translation>
</message>
<message>
<source>Units</source>
<translation>Одиниці</translation>
</message>
<message>
<source>Units of the file</source>
<translation>Одиниці файлу</translation>
</message>
<message>
<source>Unknown</source>
<translation>Невідомо</translation>
</message>
<message>
<source>Unloaded skew</source>
<translation>Перекіс без навантаження</translation>
</message>
<message>
<source>Unloaded, back − front</source>
<translation>Без навант., зад − перед</translation>
</message>
<message>
<source>Unloaded, right − left</source>
<translation>Без навант., праве − ліве</translation>
</message>
<message>
<source>Unsaved work from an earlier run cannot be recovered.</source>
<translation>Не вдається відновити незбережену роботу з попереднього запуску.</translation>
</message>
<message>
<source>Untick it to type a value, which then stays whatever is changed in the die.</source>
<translation>Зніміть позначку, щоб ввести значення, яке зберігатиметься за будь-яких змін у формі.</translation>
</message>
<message>
<source>Up</source>
<translation>По вертикалі</translation>
</message>
<message>
<source>Upper pin</source>
<translation>Верхній палець</translation>
</message>
<message>
<source>Use a base radius of {value}.</source>
<translation>Візьміть початковий радіус {value}.</translation>
</message>
<message>
<source>Use a coupler of {value}.</source>
<translation>Візьміть гонок завдовжки {value}.</translation>
</message>
<message>
<source>Use a spring preload of {value}.</source>
<translation>Візьміть натяг пружини {value}.</translation>
</message>
<message>
<source>Use a value {range}.</source>
<translation>Задайте значення {range}.</translation>
</message>
<message>
<source>Use this job</source>
<translation>Узяти це завдання</translation>
</message>
<message>
<source>Use this measurement</source>
<translation>Узяти це вимірювання</translation>
</message>
<message>
<source>Used by the wear method of the 2024 paper.</source>
<translation>Використовується в методі спрацювання зі статті 2024 р.</translation>
</message>
<message>
<source>User guide</source>
<translation>Посібник користувача</translation>
</message>
<message>
<source>User guide (F1)</source>
<translation>Посібник (F1)</translation>
</message>
<message>
<source>Utilisation</source>
<translation>Використання</translation>
</message>
<message>
<source>Validation</source>
<translation>Валідація</translation>
</message>
<message>
<source>Validation FAILS. {counts}</source>
<translation>Валідацію НЕ ПРОЙДЕНО. {counts}</translation>
</message>
<message>
<source>Validation passes. {counts}</source>
<translation>Валідацію пройдено. {counts}</translation>
</message>
<message>
<source>Value</source>
<translation>Значення</translation>
</message>
<message>
<source>Value / limit</source>
<translation>Значення / межа</translation>
</message>
<message>
<source>Value refused</source>
<translation>Значення відхилено</translation>
</message>
<message>
<source>Velocity</source>
<translation>Швидкість</translation>
</message>
<message>
<source>Verdict</source>
<translation>Підсумок</translation>
</message>
<message>
<source>Versions</source>
<translation>Версії</translation>
</message>
<message>
<source>Vertical friction</source>
<translation>Вертикальне тертя</translation>
</message>
<message>
<source>Vibration</source>
<translation>Коливання</translation>
</message>
<message>
<source>Vibration against speed</source>
<translation>Коливання залежно від продуктивності</translation>
</message>
<message>
<source>Vibration check</source>
<translation>Перевірка коливань</translation>
</message>
<message>
<source>Warn above this.</source>
<translation>Вище цього значення — застереження.</translation>
</message>
<message>
<source>Warn above this. Pasika and Vlakh accept 0.302°.</source>
<translation>Застерігати понад це значення. Пасіка і Влах допускають 0,302°.</translation>
</message>
<message>
<source>Warn below this.</source>
<translation>Нижче цього значення — застереження.</translation>
</message>
<message>
<source>Warn when errors or wear make the plate fall short of the job's force, or exceed it, by more than this. Beyond a half, the check fails.</source>
<translation>Застерігати, коли через похибки чи спрацювання зусилля плити менше або більше за потрібне понад цю частку. Понад половину — перевірку порушено.</translation>
</message>
<message>
<source>Warn when the drive's natural frequency is less than this many times the rate of sheets.</source>
<translation>Застерігати, коли відношення власної частоти привода до частоти подавання аркушів менше за це.</translation>
</message>
<message>
<source>Warn when the plate slows so fast that it pulls on its levers with more than this share of its weight.</source>
<translation>Застерігати, коли плита сповільнюється так різко, що тягне важелі із силою понад цю частку своєї ваги.</translation>
</message>
<message>
<source>Warn when the shaft's twist multiplies the peak torque by more than this. At half as much again, the check fails.</source>
<translation>Застерігати, коли закручування вала збільшує піковий момент більш ніж у стільки разів. За значення в півтора раза більшого — порушення.</translation>
</message>
<message>
<source>Warn when the spring exceeds what keeps the rollers on the cam by less than this.</source>
<translation>Застерігати, коли запас пружини понад зусилля, що втримує ролики на кулачку, менший за цей.</translation>
</message>
<message>
<source>Warning</source>
<translation>Увага</translation>
</message>
<message>
<source>Warning at {force:kn}: {names}.</source>
<translation>Застереження за {force:kn}: {names}.</translation>
</message>
<message>
<source>Warnings: {count}</source>
<translation>Застережень: {count}</translation>
</message>
<message>
<source>Warns at {force:kn} to cut all</source>
<translation>Висікти все, {force:kn}: увага</translation>
</message>
<message>
<source>Warns: {checks}</source>
<translation>Застереження: {checks}</translation>
</message>
<message>
<source>Ways to start</source>
<translation>З чого почати</translation>
</message>
<message>
<source>Wear</source>
<translation>Спрацювання</translation>
</message>
<message>
<source>Wear and life</source>
<translation>Спрацювання і ресурс</translation>
</message>
<message>
<source>Wear and vibration</source>
<translation>Спрацювання і коливання</translation>
</message>
<message>
<source>Wear by motion law (2024 paper)</source>
<translation>Спрацювання за законами руху (стаття 2024 р.)</translation>
</message>
<message>
<source>Wear calibration</source>
<translation>Калібрування спрацювання</translation>
</message>
<message>
<source>Wear formula's range</source>
<translation>Область формули спрацювання</translation>
</message>
<message>
<source>Wear goes on at the new press's rates, and the die is never set again. Both make the losses come sooner than they may.</source>
<translation>Спрацювання триває зі швидкістю нового преса, а форму більше не налаштовують. Через обидва припущення втрати настають раніше, ніж можуть насправді.</translation>
</message>
<message>
<source>Wear model of cam and rollers: {model}. Its constants are assumed.</source>
<translation>Модель спрацювання кулачка й роликів: {model}. Її константи — припущення.</translation>
</message>
<message>
<source>Wear, magnified: {factors} ({basis})</source>
<translation>Спрацювання, збільшено: {factors} ({basis})</translation>
</message>
<message>
<source>What changes</source>
<translation>Що змінюється</translation>
</message>
<message>
<source>What do the papers' methods say of my press?</source>
<translation>Що кажуть про мій прес методи зі статей?</translation>
</message>
<message>
<source>What does not hold</source>
<translation>Що не виконано</translation>
</message>
<message>
<source>What does not hold, or has little reserve</source>
<translation>Що не виконано або має малий запас</translation>
</message>
<message>
<source>What each check found</source>
<translation>Що показала кожна перевірка</translation>
</message>
<message>
<source>What encloses the rest is taken for the cut.</source>
<translation>Те, що охоплює решту, прийнято за контур висікання.</translation>
</message>
<message>
<source>What if I change one or two parameters?</source>
<translation>Що буде, якщо змінити один чи два параметри?</translation>
</message>
<message>
<source>What it adds to the force of cutting and perforating rule.</source>
<translation>Її додаток до зусилля висікальних і перфорувальних лінійок.</translation>
</message>
<message>
<source>What it costs</source>
<translation>Чого це коштує</translation>
</message>
<message>
<source>What life does my measured wear point to?</source>
<translation>На який ресурс вказує виміряне спрацювання?</translation>
</message>
<message>
<source>What the spring gains as the roller moves out.</source>
<translation>Приріст зусилля пружини з віддаленням ролика.</translation>
</message>
<message>
<source>What will wear do over the years?</source>
<translation>До чого призведе спрацювання з роками?</translation>
</message>
<message>
<source>Where a value ends on its bound, a wider range may do better.</source>
<translation>Якщо значення опинилося на межі, ширший діапазон може дати кращий результат.</translation>
</message>
<message>
<source>Where an angle comes twice, as at the ends, the values differ by {gap:mm}; their mean is taken.</source>
<translation>Там, де кут повторюється, як-от на кінцях, значення різняться на {gap:mm}; узято середнє.</translation>
</message>
<message>
<source>Where does the tilt come from?</source>
<translation>Звідки береться нахил?</translation>
</message>
<message>
<source>Where the part is worn deepest; for a pin, the gain in radial play.</source>
<translation>У місці найбільшого спрацювання; для пальця — приріст радіального зазору.</translation>
</message>
<message>
<source>Where the plots are hatched the model is not valid: a roller leaves the cam, or the cam is undercut.</source>
<translation>Де графіки заштриховано, модель недійсна: ролик відривається від кулачка або кулачок підрізано.</translation>
</message>
<message>
<source>Where the range of speeds ends, in sheets per hour.</source>
<translation>Кінець діапазону продуктивності, в аркушах за годину.</translation>
</message>
<message>
<source>Where the range of speeds starts, in sheets per hour.</source>
<translation>Початок діапазону продуктивності, в аркушах за годину.</translation>
</message>
<message>
<source>Which crank linkage gives my stroke?</source>
<translation>Який корбовий механізм дасть мій хід?</translation>
</message>
<message>
<source>Which dimensions best meet my goal?</source>
<translation>Які розміри найкраще відповідають моїй меті?</translation>
</message>
<message>
<source>Which motion law is best?</source>
<translation>Який закон руху найкращий?</translation>
</message>
<message>
<source>While the plate bears more than half of the job's force, its skew reaches {skew:mm} (limit {limit:mm}).</source>
<translation>Поки плита сприймає понад половину зусилля завдання, її перекіс сягає {skew:mm} (межа {limit:mm}).</translation>
</message>
<message>
<source>Why: {causes}.</source>
<translation>Чому: {causes}.</translation>
</message>
<message>
<source>Widen the contact to {value}.</source>
<translation>Розширте контакт до {value}.</translation>
</message>
<message>
<source>Widen the contact, enlarge the roller, harden the surfaces or lower the contact force.</source>
<translation>Розширте контакт, збільште ролик, зміцніть поверхні або зменште контактну силу.</translation>
</message>
<message>
<source>Widen the gap between the rows or the columns.</source>
<translation>Збільште проміжок між рядами або стовпцями.</translation>
</message>
<message>
<source>Widen the span, shorten the crank, or make the pins thinner.</source>
<translation>Збільште відстань між опорами, укоротіть корбу або зробіть пальці тоншими.</translation>
</message>
<message>
<source>Width of the drive</source>
<translation>Ширина приводу</translation>
</message>
<message>
<source>Will it cut everywhere?</source>
<translation>Чи висіче всюди?</translation>
</message>
<message>
<source>Will it run and last?</source>
<translation>Чи працюватиме і чи прослужить?</translation>
</message>
<message>
<source>Will the plate stay level?</source>
<translation>Чи лишиться плита без перекосу?</translation>
</message>
<message>
<source>Will this die cut, and where does it need tape?</source>
<translation>Чи висіче ця форма і де потрібна приправка?</translation>
</message>
<message>
<source>With a warning</source>
<translation>Із застереженням</translation>
</message>
<message>
<source>With half of its clearance, the linkage cannot be put together.</source>
<translation>З половиною свого зазору механізм не складається.</translation>
</message>
<message>
<source>With it, all checks pass.</source>
<translation>Із цим значенням проходять усі перевірки.</translation>
</message>
<message>
<source>With it, these still do not pass: {checks}.</source>
<translation>Із цим значенням досі не проходять: {checks}.</translation>
</message>
<message>
<source>With its errors and wear, the linkage cannot be put together.</source>
<translation>З такими похибками і спрацюванням механізм не складається.</translation>
</message>
<message>
<source>With less margin, the checks would warn.</source>
<translation>За меншого запасу перевірки дали б попередження.</translation>
</message>
<message>
<source>With stroke or swing, the pivot height, crank, coupler and arm angle follow from Pasika and Vlakh's synthesis.</source>
<translation>Якщо задано хід чи розмах, висота опори, корба, гонок і кут між плечима випливають із синтезу Пасіки і Влаха.</translation>
</message>
<message>
<source>With the second law, {law}: {reason}</source>
<translation>З другим законом, {law}: {reason}</translation>
</message>
<message>
<source>With the shaft's twist, a roller leaves the cam from {angles}; no elastic figure holds.</source>
<translation>З урахуванням закручування вала ролик відривається від кулачка на кутах {angles}; показники для пружного вала недійсні.</translation>
</message>
<message>
<source>With this measurement</source>
<translation>З цим вимірюванням</translation>
</message>
<message>
<source>Within 0.01 % with 0.8 of the spring, a share recovered from these three rows.</source>
<translation>У межах 0,01 %, якщо взяти 0,8 зусилля пружини; цю частку відновлено за цими трьома рядками.</translation>
</message>
<message>
<source>Within the rounding of the printed W.</source>
<translation>У межах округлення надрукованого W.</translation>
</message>
<message>
<source>Within these bounds no press with this stroke can be built. Widen the bounds.</source>
<translation>У цих межах прес із таким ходом не складається. Розширте межі.</translation>
</message>
<message>
<source>Without a shim, this job must lie within {offset:mm} of the middle.</source>
<translation>Без прокладки ця форма має лежати не далі ніж за {offset:mm} від середини.</translation>
</message>
<message>
<source>Without the die's layout, its fit on the plate is not known.</source>
<translation>Без розкладки невідомо, чи вміщується форма на плиті.</translation>
</message>
<message>
<source>Workbooks in ods or xlsb are not read. Save it as xlsx or CSV.</source>
<translation>Книги ods і xlsb не читаються. Збережіть як xlsx або CSV.</translation>
</message>
<message>
<source>Working it out…</source>
<translation>Обчислення…</translation>
</message>
<message>
<source>Working out the map…</source>
<translation>Обчислення карти…</translation>
</message>
<message>
<source>Worst case</source>
<translation>Найгірший випадок</translation>
</message>
<message>
<source>Wrote {path}</source>
<translation>Записано {path}</translation>
</message>
<message>
<source>XML tags</source>
<translation>тегів XML</translation>
</message>
<message>
<source>XML tags outside its sheets</source>
<translation>тегів XML поза аркушами</translation>
</message>
<message>
<source>Yes</source>
<translation>Так</translation>
</message>
<message>
<source>Yes for the drive alone</source>
<translation>Так, лише щодо привода</translation>
</message>
<message>
<source>Yes, but unconfirmed</source>
<translation>Так, але не підтверджено</translation>
</message>
<message>
<source>Young's modulus</source>
<translation>Модуль пружності</translation>
</message>
<message>
<source>Your design</source>
<translation>Ваш проєкт</translation>
</message>
<message>
<source>Your design is unharmed, and a copy is kept for recovery.</source>
<translation>Ваш проєкт не пошкоджено, копію збережено для відновлення.</translation>
</message>
<message>
<source>Your design stays as it is until you adopt the proposal.</source>
<translation>Ваш проєкт не зміниться, доки ви не приймете пропозицію.</translation>
</message>
<message>
<source>Zone</source>
<translation>Зона</translation>
</message>
<message>
<source>Zones of the patch</source>
<translation>Зони приправки</translation>
</message>
<message>
<source>Zoom in</source>
<translation>Збільшити</translation>
</message>
<message>
<source>Zoom out</source>
<translation>Зменшити</translation>
</message>
<message>
<source>a pivot and the upper pin at the bottom</source>
<translation>опорою і верхнім пальцем у нижньому положенні</translation>
</message>
<message>
<source>a press that cannot run</source>
<translation>непрацездатність преса</translation>
</message>
<message>
<source>a roller leaves the cam</source>
<translation>ролик відривається від кулачка</translation>
</message>
<message>
<source>a roller's rim and its pin</source>
<translation>ободом ролика і його пальцем</translation>
</message>
<message>
<source>accel.</source>
<translation>пришв.</translation>
</message>
<message>
<source>an asperity fails in less than one pass</source>
<translation>мікронерівність руйнується менш ніж за один прохід</translation>
</message>
<message>
<source>an estimate</source>
<translation>оцінка</translation>
</message>
<message>
<source>and {count} more</source>
<translation>і ще {count}</translation>
</message>
<message>
<source>approach, µm</source>
<translation>зближення, мкм</translation>
</message>
<message>
<source>as inferred when the layout was imported</source>
<translation>за припущенням під час імпорту розкладки</translation>
</message>
<message>
<source>asperity pressure, MPa</source>
<translation>тиск на мікронерівностях, МПа</translation>
</message>
<message>
<source>assumed</source>
<translation>припущення</translation>
</message>
<message>
<source>assumed shaft</source>
<translation>прийнятий вал</translation>
</message>
<message>
<source>at equal stroke</source>
<translation>за однакового ходу</translation>
</message>
<message>
<source>at equal swing</source>
<translation>за однакового розмаху</translation>
</message>
<message>
<source>at the top</source>
<translation>угорі</translation>
</message>
<message>
<source>at {angle:deg}</source>
<translation>при {angle:deg}</translation>
</message>
<message>
<source>at {angle:deg} on the {side}</source>
<translation>при {angle:deg} {side}</translation>
</message>
<message>
<source>avoid: the check fails</source>
<translation>уникайте: перевірку порушено</translation>
</message>
<message>
<source>avoid: the check warns</source>
<translation>уникайте: перевірка застерігає</translation>
</message>
<message>
<source>back</source>
<translation>ззаду</translation>
</message>
<message>
<source>back is low</source>
<translation>зад нижче</translation>
</message>
<message>
<source>back left</source>
<translation>задня ліва</translation>
</message>
<message>
<source>back right</source>
<translation>задня права</translation>
</message>
<message>
<source>back − front</source>
<translation>зад − перед</translation>
</message>
<message>
<source>balancing rule</source>
<translation>компенсаційна</translation>
</message>
<message>
<source>byte {offset}: {cause}</source>
<translation>байт {offset}: {cause}</translation>
</message>
<message>
<source>calibrated</source>
<translation>калібровано</translation>
</message>
<message>
<source>cam wear</source>
<translation>спрацювання кулачка</translation>
</message>
<message>
<source>cam wear, mm</source>
<translation>спрацювання кулачка, мм</translation>
</message>
<message>
<source>cam ×{factor}</source>
<translation>кулачок ×{factor}</translation>
</message>
<message>
<source>cam.measured_points must hold at least {count} rising angles within one turn, each with a radius. Import a measured cam.</source>
<translation>cam.measured_points має містити щонайменше {count} зростальних кутів у межах оберту, кожен із радіусом. Імпортуйте виміряний кулачок.</translation>
</message>
<message>
<source>cannot be reproduced</source>
<translation>не відтворюється</translation>
</message>
<message>
<source>centre of pressure</source>
<translation>центр тиску</translation>
</message>
<message>
<source>counted as drawn</source>
<translation>пораховано як накреслено</translation>
</message>
<message>
<source>counted once</source>
<translation>пораховано один раз</translation>
</message>
<message>
<source>crank webs</source>
<translation>щоки корб</translation>
</message>
<message>
<source>crease</source>
<translation>біговка</translation>
</message>
<message>
<source>cuts</source>
<translation>висікає</translation>
</message>
<message>
<source>cuts all {force:kn}</source>
<translation>висікає все {force:kn}</translation>
</message>
<message>
<source>cutting rule</source>
<translation>висікальна лінійка</translation>
</message>
<message>
<source>does not cut</source>
<translation>не висікає</translation>
</message>
<message>
<source>edited</source>
<translation>змінено</translation>
</message>
<message>
<source>elastic shaft</source>
<translation>пружний вал</translation>
</message>
<message>
<source>erratum</source>
<translation>помилка у статті</translation>
</message>
<message>
<source>estimate</source>
<translation>оцінка</translation>
</message>
<message>
<source>even at the slowest speed</source>
<translation>навіть за найменшої продуктивності</translation>
</message>
<message>
<source>fatigue</source>
<translation>втома</translation>
</message>
<message>
<source>follows the size</source>
<translation>змінюється з розміром</translation>
</message>
<message>
<source>format must be 1 to {known}, not “{given}”.</source>
<translation>format має бути від 1 до {known}, а не «{given}».</translation>
</message>
<message>
<source>frame and plate</source>
<translation>станина й плита</translation>
</message>
<message>
<source>frequency ratio</source>
<translation>віднош. частот</translation>
</message>
<message>
<source>friction</source>
<translation>тертя</translation>
</message>
<message>
<source>from ({x:mm}; {y:mm}) to ({end_x:mm}; {end_y:mm})</source>
<translation>від ({x:mm}; {y:mm}) до ({end_x:mm}; {end_y:mm})</translation>
</message>
<message>
<source>from the 2024 wear paper</source>
<translation>зі статті 2024 р.</translation>
</message>
<message>
<source>from {low} to {high}</source>
<translation>від {low} до {high}</translation>
</message>
<message>
<source>front</source>
<translation>спереду</translation>
</message>
<message>
<source>front is low</source>
<translation>перед нижче</translation>
</message>
<message>
<source>front left</source>
<translation>передня ліва</translation>
</message>
<message>
<source>front right</source>
<translation>передня права</translation>
</message>
<message>
<source>front to back</source>
<translation>спереду назад</translation>
</message>
<message>
<source>ft</source>
<translation>фут</translation>
</message>
<message>
<source>ft/s</source>
<translation>фут/с</translation>
</message>
<message>
<source>ft/s²</source>
<translation>фут/с²</translation>
</message>
<message>
<source>ft·lbf</source>
<translation>ft·lbf</translation>
</message>
<message>
<source>given</source>
<translation>задано</translation>
</message>
<message>
<source>h</source>
<translation>год</translation>
</message>
<message>
<source>half-width, mm</source>
<translation>півширина, мм</translation>
</message>
<message>
<source>hatched: not valid</source>
<translation>штрихування: недійсно</translation>
</message>
<message>
<source>hours</source>
<translation>години</translation>
</message>
<message>
<source>hp</source>
<translation>hp</translation>
</message>
<message>
<source>in</source>
<translation>дюйм</translation>
</message>
<message>
<source>it defines XML entities</source>
<translation>у ній визначено сутності XML</translation>
</message>
<message>
<source>its sectors form a loop</source>
<translation>її сектори утворюють петлю</translation>
</message>
<message>
<source>jerk</source>
<translation>ривок</translation>
</message>
<message>
<source>job</source>
<translation>форма</translation>
</message>
<message>
<source>job {force:kn}</source>
<translation>завдання {force:kn}</translation>
</message>
<message>
<source>job.force_curve must start at 0, 0 and go on with rising depths and forces that are not negative.</source>
<translation>job.force_curve має починатися з 0, 0; далі глибини мають зростати, а зусилля не бути від'ємними.</translation>
</message>
<message>
<source>jump speed: the lowest at which a roller leaves</source>
<translation>межа відриву: найменша продуктивність, за якої ролик відривається</translation>
</message>
<message>
<source>jump {speed:per_h}</source>
<translation>відрив {speed:per_h}</translation>
</message>
<message>
<source>kN</source>
<translation>кН</translation>
</message>
<message>
<source>kN/mm</source>
<translation>кН/мм</translation>
</message>
<message>
<source>kN·m/rad</source>
<translation>кН·м/рад</translation>
</message>
<message>
<source>kW</source>
<translation>кВт</translation>
</message>
<message>
<source>kept in the design</source>
<translation>збережено в проєкті</translation>
</message>
<message>
<source>kg</source>
<translation>кг</translation>
</message>
<message>
<source>kg·m²</source>
<translation>кг·м²</translation>
</message>
<message>
<source>kip</source>
<translation>kip</translation>
</message>
<message>
<source>kip/in</source>
<translation>kip/in</translation>
</message>
<message>
<source>kip·ft/rad</source>
<translation>kip·ft/rad</translation>
</message>
<message>
<source>ksi</source>
<translation>ksi</translation>
</message>
<message>
<source>ksi·ft/min</source>
<translation>ksi·ft/min</translation>
</message>
<message>
<source>lb</source>
<translation>фунт</translation>
</message>
<message>
<source>lbf</source>
<translation>lbf</translation>
</message>
<message>
<source>lbf/in</source>
<translation>lbf/in</translation>
</message>
<message>
<source>lbf/in²</source>
<translation>lbf/in²</translation>
</message>
<message>
<source>lbf·ft</source>
<translation>lbf·ft</translation>
</message>
<message>
<source>lb·ft²</source>
<translation>lb·ft²</translation>
</message>
<message>
<source>least speed</source>
<translation>найм. швидкість</translation>
</message>
<message>
<source>leaves the cam</source>
<translation>відрив ролика</translation>
</message>
<message>
<source>left</source>
<translation>зліва</translation>
</message>
<message>
<source>left is low</source>
<translation>лівий бік нижче</translation>
</message>
<message>
<source>levels of XML</source>
<translation>рівнів XML</translation>
</message>
<message>
<source>lever angle, °</source>
<translation>кут важеля, °</translation>
</message>
<message>
<source>lift</source>
<translation>шлях</translation>
</message>
<message>
<source>lifts off</source>
<translation>відрив</translation>
</message>
<message>
<source>limit {value}</source>
<translation>межа {value}</translation>
</message>
<message>
<source>limit ±{limit:mm}</source>
<translation>межа ±{limit:mm}</translation>
</message>
<message>
<source>line {line}: {cause}</source>
<translation>рядок {line}: {cause}</translation>
</message>
<message>
<source>lines {first}–{last}</source>
<translation>рядки {first}–{last}</translation>
</message>
<message>
<source>link strength</source>
<translation>міцність ланок</translation>
</message>
<message>
<source>lower limit {value}</source>
<translation>нижня межа {value}</translation>
</message>
<message>
<source>m</source>
<translation>м</translation>
</message>
<message>
<source>m/s</source>
<translation>м/с</translation>
</message>
<message>
<source>m/s²</source>
<translation>м/с²</translation>
</message>
<message>
<source>main bearings</source>
<translation>корінні підшипники</translation>
</message>
<message>
<source>matches</source>
<translation>збігається</translation>
</message>
<message>
<source>met</source>
<translation>виконано</translation>
</message>
<message>
<source>mil</source>
<translation>міл</translation>
</message>
<message>
<source>mm</source>
<translation>мм</translation>
</message>
<message>
<source>mm³/(N·m)</source>
<translation>мм³/(Н·м)</translation>
</message>
<message>
<source>more than {hours:h}</source>
<translation>понад {hours:h}</translation>
</message>
<message>
<source>no</source>
<translation>ні</translation>
</message>
<message>
<source>no figure</source>
<translation>немає значення</translation>
</message>
<message>
<source>none</source>
<translation>немає</translation>
</message>
<message>
<source>none up to {speed:per_h}</source>
<translation>немає до {speed:per_h}</translation>
</message>
<message>
<source>not known</source>
<translation>невідомо</translation>
</message>
<message>
<source>not met</source>
<translation>не виконано</translation>
</message>
<message>
<source>now {speed:per_h}</source>
<translation>зараз {speed:per_h}</translation>
</message>
<message>
<source>on its lower bound</source>
<translation>на нижній межі</translation>
</message>
<message>
<source>on its upper bound</source>
<translation>на верхній межі</translation>
</message>
<message>
<source>or more</source>
<translation>або більше</translation>
</message>
<message>
<source>others</source>
<translation>інше</translation>
</message>
<message>
<source>out of reach</source>
<translation>недосяжно</translation>
</message>
<message>
<source>overloaded</source>
<translation>перевантажена</translation>
</message>
<message>
<source>page {page} of {pages}</source>
<translation>сторінка {page} з {pages}</translation>
</message>
<message>
<source>partly not valid</source>
<translation>частково недійсно</translation>
</message>
<message>
<source>parts</source>
<translation>частин</translation>
</message>
<message>
<source>pin wear</source>
<translation>спрацювання пальців</translation>
</message>
<message>
<source>pins ×{factor}</source>
<translation>пальці ×{factor}</translation>
</message>
<message>
<source>place among the three certain laws</source>
<translation>місце серед трьох достовірних законів</translation>
</message>
<message>
<source>present speed</source>
<translation>поточна продуктивність</translation>
</message>
<message>
<source>p·v</source>
<translation>p·v</translation>
</message>
<message>
<source>rated force</source>
<translation>номінальне зусилля</translation>
</message>
<message>
<source>resonance: this multiple of the sheet rate is the natural frequency</source>
<translation>резонанс: ця гармоніка частоти подавання аркушів дорівнює власній частоті</translation>
</message>
<message>
<source>right</source>
<translation>справа</translation>
</message>
<message>
<source>right is low</source>
<translation>правий бік нижче</translation>
</message>
<message>
<source>right − left</source>
<translation>праве − ліве</translation>
</message>
<message>
<source>rigid shaft</source>
<translation>жорсткий вал</translation>
</message>
<message>
<source>roller travel, m</source>
<translation>переміщення ролика, м</translation>
</message>
<message>
<source>rollers (none)</source>
<translation>ролики (немає)</translation>
</message>
<message>
<source>several bands between {low} and {high}</source>
<translation>кількох смуг між {low} і {high}</translation>
</message>
<message>
<source>shaded: the cut</source>
<translation>заливка: штанцювання</translation>
</message>
<message>
<source>sheet “{sheet}”, {lines}</source>
<translation>аркуш «{sheet}», {lines}</translation>
</message>
<message>
<source>sheets</source>
<translation>аркуші</translation>
</message>
<message>
<source>shim {shim:mm}</source>
<translation>прокл. {shim:mm}</translation>
</message>
<message>
<source>slider guides (none)</source>
<translation>напрямні повзунів (немає)</translation>
</message>
<message>
<source>spring needed</source>
<translation>натяг</translation>
</message>
<message>
<source>springs</source>
<translation>пружини</translation>
</message>
<message>
<source>steps must be a multiple of 4 from {low} to {high}.</source>
<translation>steps має бути кратним 4, від {low} до {high}.</translation>
</message>
<message>
<source>strength of some links</source>
<translation>міцність деяких ланок</translation>
</message>
<message>
<source>stress at the stated load, MPa</source>
<translation>напруження за заявленого навантаження, МПа</translation>
</message>
<message>
<source>stress, MPa</source>
<translation>напруження, МПа</translation>
</message>
<message>
<source>support</source>
<translation>опора</translation>
</message>
<message>
<source>the asperities carry the load on more than half of the contact</source>
<translation>мікронерівності несуть навантаження на понад половині контакту</translation>
</message>
<message>
<source>the asperities' pressure exceeds the hardness</source>
<translation>тиск на мікронерівностях перевищує твердість</translation>
</message>
<message>
<source>the back edge</source>
<translation>заднього краю</translation>
</message>
<message>
<source>the back edge is low</source>
<translation>задній край нижче</translation>
</message>
<message>
<source>the cam is undercut</source>
<translation>кулачок підрізано</translation>
</message>
<message>
<source>the crank and a knee or pivot</source>
<translation>корбою і коліном чи опорою</translation>
</message>
<message>
<source>the cut</source>
<translation>штанцювання</translation>
</message>
<message>
<source>the die's fit</source>
<translation>розміщення форми</translation>
</message>
<message>
<source>the die's own {force:kn}</source>
<translation>за формою {force:kn}</translation>
</message>
<message>
<source>the die's: {value}</source>
<translation>за формою: {value}</translation>
</message>
<message>
<source>the drive's unusual inertia</source>
<translation>незвичний момент інерції привода</translation>
</message>
<message>
<source>the front edge</source>
<translation>переднього краю</translation>
</message>
<message>
<source>the front edge is low</source>
<translation>передній край нижче</translation>
</message>
<message>
<source>the higher force that cuts all rule</source>
<translation>більше зусилля, щоб висікти все</translation>
</message>
<message>
<source>the law's acceleration is unbounded</source>
<translation>пришвидшення за цим законом необмежене</translation>
</message>
<message>
<source>the left edge</source>
<translation>лівого краю</translation>
</message>
<message>
<source>the left edge is low</source>
<translation>лівий край нижче</translation>
</message>
<message>
<source>the natural frequency is too near the rate of sheets</source>
<translation>власна частота надто близька до частоти подавання аркушів</translation>
</message>
<message>
<source>the plate and the drive under it</source>
<translation>плитою і приводом під нею</translation>
</message>
<message>
<source>the plate is level within its limit</source>
<translation>плита рівна в межах допуску</translation>
</message>
<message>
<source>the plate is level, but rocks on a diagonal</source>
<translation>плита рівна, але хитається на діагоналі</translation>
</message>
<message>
<source>the plate leans on its way through the board, and is level only at the top</source>
<translation>плита рівна, але нахиляється на шляху крізь картон</translation>
</message>
<message>
<source>the plate's inertia</source>
<translation>інерція плити</translation>
</message>
<message>
<source>the press cannot run</source>
<translation>прес не може працювати</translation>
</message>
<message>
<source>the right edge</source>
<translation>правого краю</translation>
</message>
<message>
<source>the right edge is low</source>
<translation>правий край нижче</translation>
</message>
<message>
<source>the rollers barely stay on the cam</source>
<translation>ролики ледве тримаються на кулачку</translation>
</message>
<message>
<source>the shaft and a slider</source>
<translation>валом і повзуном</translation>
</message>
<message>
<source>the shaft and the cam's base circle</source>
<translation>валом і початковим колом кулачка</translation>
</message>
<message>
<source>the shaft has no steady motion</source>
<translation>вал не має усталеного руху</translation>
</message>
<message>
<source>the sliders' inertia</source>
<translation>інерція повзунів</translation>
</message>
<message>
<source>the twist raises the peak torque too far</source>
<translation>закручування надто збільшує піковий момент</translation>
</message>
<message>
<source>the twist slows the drive to under half of its speed</source>
<translation>закручування вала сповільнює привод більш ніж удвічі</translation>
</message>
<message>
<source>the two knees</source>
<translation>двома колінами</translation>
</message>
<message>
<source>the two pins of a lever</source>
<translation>двома пальцями важеля</translation>
</message>
<message>
<source>the two pins of a link</source>
<translation>двома пальцями ланки</translation>
</message>
<message>
<source>the workbook is damaged or has a password ({cause})</source>
<translation>книгу пошкоджено або захищено паролем ({cause})</translation>
</message>
<message>
<source>the {corner} corner is low</source>
<translation>найнижче — {corner} опора</translation>
</message>
<message>
<source>too low, {height}</source>
<translation>занизько, {height}</translation>
</message>
<message>
<source>torque rise</source>
<translation>ріст моменту</translation>
</message>
<message>
<source>typical</source>
<translation>типове</translation>
</message>
<message>
<source>unbounded</source>
<translation>необмежено</translation>
</message>
<message>
<source>under load</source>
<translation>під навантаженням</translation>
</message>
<message>
<source>unloaded</source>
<translation>без навант.</translation>
</message>
<message>
<source>unusually favourable values</source>
<translation>незвично сприятливі значення</translation>
</message>
<message>
<source>values: peaks</source>
<translation>значення: максимуми</translation>
</message>
<message>
<source>velocity</source>
<translation>швидкість</translation>
</message>
<message>
<source>velocity {velocity}, acceleration {acceleration}, jerk {jerk}</source>
<translation>швидкість {velocity}, пришвидшення {acceleration}, ривок {jerk}</translation>
</message>
<message>
<source>vibration other than the shaft's</source>
<translation>коливання, крім коливань вала</translation>
</message>
<message>
<source>wear intensity</source>
<translation>інтенсивність спрацювання</translation>
</message>
<message>
<source>x and y</source>
<translation>x та y</translation>
</message>
<message>
<source>x and y must be in the same unit.</source>
<translation>x та y мають бути в однакових одиницях.</translation>
</message>
<message>
<source>x runs to the right and y to the back. Origin: {origin}. A larger value: {sign}.</source>
<translation>x спрямовано праворуч, y — назад. Початок: {origin}. Більше значення: {sign}.</translation>
</message>
<message>
<source>x, to the right</source>
<translation>x, праворуч</translation>
</message>
<message>
<source>y, to the back</source>
<translation>y, назад</translation>
</message>
<message>
<source>yes</source>
<translation>так</translation>
</message>
<message>
<source>{bar}, as the round bar of {diameter:mm} that its mass gives: {stress:mpa} (limit {limit:mpa}), and a safety of {safety} against buckling (at least {least}).</source>
<translation>{bar} як круглий стрижень діаметром {diameter:mm}, що випливає з маси: {stress:mpa} (межа {limit:mpa}), запас стійкості {safety} (не менше {least}).</translation>
</message>
<message>
<source>{basis}, after {hours:h}</source>
<translation>{basis}, після {hours:h}</translation>
</message>
<message>
<source>{corner} by {shim:mm}</source>
<translation>{corner} на {shim:mm}</translation>
</message>
<message>
<source>{count} of {samples}</source>
<translation>{count} з {samples}</translation>
</message>
<message>
<source>{count} px to the inch</source>
<translation>{count} px на дюйм</translation>
</message>
<message>
<source>{count} rows</source>
<translation>рядків: {count}</translation>
</message>
<message>
<source>{count} rows before contact or after the end of the cut are left out.</source>
<translation>Пропущено рядків до торкання або після кінця різання: {count}.</translation>
</message>
<message>
<source>{far:mm} to the back</source>
<translation>на {far:mm} назад</translation>
</message>
<message>
<source>{far:mm} to the front</source>
<translation>на {far:mm} вперед</translation>
</message>
<message>
<source>{far:mm} to the left</source>
<translation>на {far:mm} ліворуч</translation>
</message>
<message>
<source>{far:mm} to the right</source>
<translation>на {far:mm} праворуч</translation>
</message>
<message>
<source>{figure}: not all checked yet</source>
<translation>{figure}: перевірено ще не все</translation>
</message>
<message>
<source>{force}, cosine over sine</source>
<translation>{force}, косинусоїда до синусоїди</translation>
</message>
<message>
<source>{found}, apart from speeds with no steady motion, such as {speed:per_h}</source>
<translation>{found}, не рахуючи режимів без усталеного руху, як-от {speed:per_h}</translation>
</message>
<message>
<source>{group} (frame)</source>
<translation>{group} (рамка)</translation>
</message>
<message>
<source>{group} (hidden)</source>
<translation>{group} (приховано)</translation>
</message>
<message>
<source>{group} (inner lines)</source>
<translation>{group} (внутрішні лінії)</translation>
</message>
<message>
<source>{group} (loose dashes)</source>
<translation>{group} (окремі штрихи)</translation>
</message>
<message>
<source>{hours:h}</source>
<translation>{hours:h}</translation>
</message>
<message>
<source>{jerk} (∞ beside a dwell)</source>
<translation>{jerk} (∞ біля вистою)</translation>
</message>
<message>
<source>{key} cannot be varied: it is not a number that this design's analysis uses.</source>
<translation>{key} не можна змінювати: це не число, яке використовує розрахунок цього проєкту.</translation>
</message>
<message>
<source>{key} follows from the stroke, so it cannot be varied while the stroke is held.</source>
<translation>{key} випливає з ходу, тож його не можна змінювати, поки хід зберігається.</translation>
</message>
<message>
<source>{key} has the wrong type; set it with with_values().</source>
<translation>{key} має хибний тип; задайте його через with_values().</translation>
</message>
<message>
<source>{key} is given twice, in different letter case.</source>
<translation>{key} задано двічі, у різних регістрах.</translation>
</message>
<message>
<source>{key} is not a parameter of this press: it belongs to the other one.</source>
<translation>{key} не є параметром цього преса: він належить іншому.</translation>
</message>
<message>
<source>{key} is not a parameter. Did you mean {nearest}?</source>
<translation>Параметра {key} немає. Можливо, йшлося про {nearest}?</translation>
</message>
<message>
<source>{key} must be a list of at most {most} pairs of numbers.</source>
<translation>{key} має бути списком щонайбільше з {most} пар чисел.</translation>
</message>
<message>
<source>{key} must be a list of at most {most} rows of {count} numbers.</source>
<translation>{key} має бути списком рядків (не більше {most}), у кожному з яких чисел: {count}.</translation>
</message>
<message>
<source>{key} must be text in quotes.</source>
<translation>{key} має бути текстом у лапках.</translation>
</message>
<message>
<source>{key}: the lower bound must be below the upper one.</source>
<translation>{key}: нижня межа має бути меншою за верхню.</translation>
</message>
<message>
<source>{key}: “{value}” is not known. Did you mean “{nearest}”? The choices are: {choices}.</source>
<translation>{key}: значення «{value}» невідоме. Можливо, йшлося про «{nearest}»? Можливі значення: {choices}.</translation>
</message>
<message>
<source>{kind}: bridges seem to be drawn as gaps. The gaps ({count}) take {length:mm}, or {share} % of the rule.</source>
<translation>{kind}: схоже, перемички накреслено як розриви. Розриви ({count}) займають {length:mm}, або {share} % лінійок.</translation>
</message>
<message>
<source>{kind}: {length:mm} is doubled, drawn on top of itself ({counted}).</source>
<translation>{kind}: {length:mm} накреслено двічі, лінія на лінії ({counted}).</translation>
</message>
<message>
<source>{label} (estimate)</source>
<translation>{label} (оцінка)</translation>
</message>
<message>
<source>{label} {value}</source>
<translation>{label} {value}</translation>
</message>
<message>
<source>{label}, both sides</source>
<translation>{label}, обидва боки</translation>
</message>
<message>
<source>{label}, {side}</source>
<translation>{label}, {side}</translation>
</message>
<message>
<source>{law}: {note}</source>
<translation>{law}: {note}</translation>
</message>
<message>
<source>{length:mm} of line has no kind yet, and adds no force.</source>
<translation>{length:mm} ліній ще не мають типу й не додають сили.</translation>
</message>
<message>
<source>{length:mm} of line is clipped out of sight, and is not counted.</source>
<translation>{length:mm} ліній обрізано й не видно; їх не зараховано.</translation>
</message>
<message>
<source>{length:mm} of line is of unknown kind and adds no force until you assign it.</source>
<translation>{length:mm} ліній невідомого виду не додають зусилля, доки ви їх не призначите.</translation>
</message>
<message>
<source>{length:mm} of line lies beyond the page's edge, and is counted.</source>
<translation>{length:mm} ліній лежить за краєм сторінки; їх зараховано.</translation>
</message>
<message>
<source>{length:mm} of line lies under a mask or a clip that is no upright rectangle. It is counted, though some of it may not show.</source>
<translation>{length:mm} ліній лежить під маскою або контуром обрізання, що не є прямим прямокутником. Їх зараховано, хоча частини може бути не видно.</translation>
</message>
<message>
<source>{length:mm}. It stays where it is when the die is moved.</source>
<translation>{length:mm}. Вони лишаються на місці, коли форму переміщують.</translation>
</message>
<message>
<source>{limit}, off the scale</source>
<translation>{limit}, поза шкалою</translation>
</message>
<message>
<source>{low} to {high:per_h}</source>
<translation>від {low} до {high:per_h}</translation>
</message>
<message>
<source>{low} to {high}</source>
<translation>від {low} до {high}</translation>
</message>
<message>
<source>{moment}; tilt magnified ×{factor}</source>
<translation>{moment}; нахил ×{factor}</translation>
</message>
<message>
<source>{name}</source>
<translation>{name}</translation>
</message>
<message>
<source>{name} is {value}, and works {range}</source>
<translation>{name}: задано {value}, а працює {range}</translation>
</message>
<message>
<source>{name} is {value}, but with this rocker and link it works {range}.</source>
<translation>{name}: задано {value}, але з цими коромислом і розпірним гонком працює {range}.</translation>
</message>
<message>
<source>{name}, as kept in the design</source>
<translation>{name}, збережено в проєкті</translation>
</message>
<message>
<source>{name}, page {page} of {pages}</source>
<translation>{name}, сторінка {page} із {pages}</translation>
</message>
<message>
<source>{name}:</source>
<translation>{name}:</translation>
</message>
<message>
<source>{name}: {count} rows from line {line}</source>
<translation>{name}: рядків {count}, починаючи з рядка {line}</translation>
</message>
<message>
<source>{notice}</source>
<translation>{notice}</translation>
</message>
<message>
<source>{option} takes one of: {values}.</source>
<translation>{option} приймає одне з: {values}.</translation>
</message>
<message>
<source>{part}, at the required life ({basis})</source>
<translation>{part}, за потрібний ресурс ({basis})</translation>
</message>
<message>
<source>{path} cannot be read: {cause}.</source>
<translation>Не вдається прочитати {path}: {cause}.</translation>
</message>
<message>
<source>{path} cannot be written, and may now be damaged: {cause}. The new file is whole, under the name {spare}.</source>
<translation>Не вдається записати {path}, і тепер він може бути пошкоджений: {cause}. Новий файл цілий і має назву {spare}.</translation>
</message>
<message>
<source>{path} cannot be written: it is read-only, or not a file.</source>
<translation>Не вдається записати {path}: він лише для читання або це не файл.</translation>
</message>
<message>
<source>{path} cannot be written: {cause}.</source>
<translation>Не вдається записати {path}: {cause}.</translation>
</message>
<message>
<source>{path} cannot be written: {cause}. If the old file is no longer there, it is under the name {spare}.</source>
<translation>Не вдається записати {path}: {cause}. Якщо старого файлу там уже немає, він має назву {spare}.</translation>
</message>
<message>
<source>{path} could not be set aside: {cause}.</source>
<translation>Не вдалося відкласти {path}: {cause}.</translation>
</message>
<message>
<source>{path} has been changed outside this window since you opened or saved it. Overwriting it loses those changes.</source>
<translation>Файл {path} змінено поза цим вікном відтоді, як ви його відкрили чи зберегли. Якщо його перезаписати, ті зміни буде втрачено.</translation>
</message>
<message>
<source>{path} is a design. “diecut analyze” reads it, and “diecut FILE” opens it in the window.</source>
<translation>{path} — це проєкт. Його читає «diecut analyze», а «diecut FILE» відкриває у вікні.</translation>
</message>
<message>
<source>{path} is a die layout. “diecut die” reads it, and “diecut FILE” opens it in the window.</source>
<translation>{path} — це розкладка форми. Її читає «diecut die», а «diecut FILE» відкриває у вікні.</translation>
</message>
<message>
<source>{path} is a folder, not a file.</source>
<translation>{path} — це тека, а не файл.</translation>
</message>
<message>
<source>{path} is a table. “diecut measured force”, “diecut measured cam” or “diecut measured plate” reads it, and “diecut FILE” opens it in the window.</source>
<translation>{path} — це таблиця. Її читає «diecut measured force», «diecut measured cam» або «diecut measured plate», а «diecut FILE» відкриває її у вікні.</translation>
</message>
<message>
<source>{path} is larger than the limit of {size} MB for such a file.</source>
<translation>{path} перевищує межу {size} МБ для таких файлів.</translation>
</message>
<message>
<source>{path} is no longer there. It has been moved or deleted, or its drive is not connected.</source>
<translation>Файлу {path} більше немає. Його переміщено чи видалено, або його диск не під'єднано.</translation>
</message>
<message>
<source>{path} is not a design, a die layout or a table of numbers.</source>
<translation>{path} не є ні проєктом, ні розкладкою форми, ні таблицею чисел.</translation>
</message>
<message>
<source>{path} is not a text file.</source>
<translation>{path} не є текстовим файлом.</translation>
</message>
<message>
<source>{path} is not written, because that would destroy the input {source}. Choose another name.</source>
<translation>{path} не записано, бо це знищило б вхідний файл {source}. Виберіть іншу назву.</translation>
</message>
<message>
<source>{path}: {problem}</source>
<translation>{path}: {problem}</translation>
</message>
<message>
<source>{pin} p·v</source>
<translation>{pin} p·v</translation>
</message>
<message>
<source>{pin}: {value:mpa_m_s} {place}; the highest mean over a turn is {mean:mpa_m_s} (limit {limit:mpa_m_s}).</source>
<translation>{pin}: {value:mpa_m_s} {place}; найбільше середнє за оберт — {mean:mpa_m_s} (межа {limit:mpa_m_s}).</translation>
</message>
<message>
<source>{pin}: {value:mpa} of bending {place} (limit {limit:mpa}).</source>
<translation>{pin}: напруження згину {value:mpa} {place} (межа {limit:mpa}).</translation>
</message>
<message>
<source>{pin}: {value:mpa} {place} (limit {limit:mpa}).</source>
<translation>{pin}: {value:mpa} {place} (межа {limit:mpa}).</translation>
</message>
<message>
<source>{press}: drive calculation, {date}</source>
<translation>{press}: розрахунок приводу, {date}</translation>
</message>
<message>
<source>{profile}; base radius {base} mm, lift {lift} mm, for a roller of radius {roller} mm, width {width} mm.</source>
<translation>{profile}; початковий радіус {base} мм, підйом {lift} мм, для ролика радіусом {roller} мм, ширина {width} мм.</translation>
</message>
<message>
<source>{record} begins before the END of the block above.</source>
<translation>{record} починається раніше за END попереднього блока.</translation>
</message>
<message>
<source>{record} contradicts an earlier record.</source>
<translation>{record} суперечить попередньому запису.</translation>
</message>
<message>
<source>{rule}: {value} (limit {limit}).</source>
<translation>{rule}: {value} (межа {limit}).</translation>
</message>
<message>
<source>{section}: {label}</source>
<translation>{section}: {label}</translation>
</message>
<message>
<source>{start:deg} to {end:deg}</source>
<translation>{start:deg}–{end:deg}</translation>
</message>
<message>
<source>{study}: only for the cam press, and this press has no cam.</source>
<translation>{study}: лише для кулачкового преса, а цей прес кулачка не має.</translation>
</message>
<message>
<source>{title} (does not pass now; unticked, it only must get no worse)</source>
<translation>{title} (зараз не проходить; без позначки лише не має погіршитися)</translation>
</message>
<message>
<source>{value} ({source})</source>
<translation>{value} ({source})</translation>
</message>
<message>
<source>{value} is not among the whole numbers.</source>
<translation>{value} не є цілим числом.</translation>
</message>
<message>
<source>{value} is out of range.</source>
<translation>{value} поза допустимим діапазоном.</translation>
</message>
<message>
<source>{verdict}: {count}</source>
<translation>{verdict}: {count}</translation>
</message>
<message>
<source>{what}: column {column} is taken, though no heading says so.</source>
<translation>{what}: узято стовпець {column}, хоча жоден заголовок на це не вказує.</translation>
</message>
<message>
<source>{width:mm} by {depth:mm}</source>
<translation>{width:mm} на {depth:mm}</translation>
</message>
<message>
<source>µm</source>
<translation>мкм</translation>
</message>
<message>
<source>“{command}” goes beyond the part of HPGL that Diecut reads. Ask the sender for a DXF or a CF2.</source>
<translation>«{command}» виходить за межі тієї частини HPGL, яку читає Diecut. Попросіть у відправника DXF або CF2.</translation>
</message>
<message>
<source>“{key}” is not a figure of this press. Did you mean {nearest}? The figures are: {figures}.</source>
<translation>«{key}» не є показником цього преса. Можливо, йшлося про {nearest}? Показники: {figures}.</translation>
</message>
<message>
<source>“{name}” calls itself.</source>
<translation>«{name}» викликає сам себе.</translation>
</message>
<message>
<source>“{name}” cannot be both held and released.</source>
<translation>«{name}» не можна водночас утримувати й звільняти.</translation>
</message>
<message>
<source>“{name}” holds a measured cam, but this press has no cam. Choose the cam press in the top bar, or open a cam design, and then open the file again.</source>
<translation>«{name}» містить виміряний кулачок, але цей прес не має кулачка. Виберіть кулачковий прес на верхній панелі або відкрийте проєкт із кулачком, а тоді відкрийте файл знову.</translation>
</message>
<message>
<source>“{name}” is called but never defined.</source>
<translation>«{name}» викликано, але не визначено.</translation>
</message>
<message>
<source>“{name}” is defined twice.</source>
<translation>«{name}» визначено двічі.</translation>
</message>
<message>
<source>“{name}” is not a constraint of this press. Choose from: {known}.</source>
<translation>«{name}» не є обмеженням цього преса. Виберіть із: {known}.</translation>
</message>
<message>
<source>“{record}” goes beyond the part of DDES2 that Diecut reads.</source>
<translation>«{record}» виходить за межі тієї частини DDES2, яку читає Diecut.</translation>
</message>
<message>
<source>“{record}” is not a CF2 record, or does not belong here.</source>
<translation>«{record}» не є записом CF2 або стоїть не на своєму місці.</translation>
</message>
<message>
<source>“{record}” moves, turns or repeats a part, which Diecut does not read.</source>
<translation>«{record}» переміщує, повертає або повторює деталь, чого Diecut не читає.</translation>
</message>
<message>
<source>“{source}” is neither a file nor a preset. Did you mean {nearest}? The presets are: {presets}.</source>
<translation>«{source}» не є ні файлом, ні зразком. Можливо, йшлося про {nearest}? Зразки: {presets}.</translation>
</message>
<message>
<source>“{typed}” can be read in two ways: choose the decimal mark.</source>
<translation>«{typed}» можна прочитати двояко: виберіть десятковий знак.</translation>
</message>
<message>
<source>“{typed}” can be read in two ways: write {decimal} or {whole}.</source>
<translation>«{typed}» можна прочитати двояко: напишіть {decimal} або {whole}.</translation>
</message>
<message>
<source>“{typed}” is not a DXF group code.</source>
<translation>«{typed}» не є груповим кодом DXF.</translation>
</message>
<message>
<source>“{typed}” is not a number.</source>
<translation>«{typed}» не є числом.</translation>
</message>
<message>
<source>“{units}” is assumed: confirm the units.</source>
<translation>Прийнято «{units}»: підтвердьте одиниці.</translation>
</message>
<message>
<source>“{word}” is neither a command nor a design. Did you mean {nearest}?</source>
<translation>«{word}» не є ні командою, ні проєктом. Можливо, йшлося про {nearest}?</translation>
</message>
</context>
</TS>
