<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr_CA" sourcelanguage="en_US">
  <extra-credit>Canadian French, made by a language model. No French speaker has reviewed it.</extra-credit>
  <context>
    <name>ng911_qa</name>
    <message>
      <location filename="../addressing/number_runs.py" />
      <source>{low}–{high} odd</source>
      <translation>{low}–{high} impairs</translation>
    </message>
    <message>
      <location filename="../addressing/number_runs.py" />
      <source>{low}–{high} even</source>
      <translation>{low}–{high} pairs</translation>
    </message>
    <message>
      <location filename="../addressing/one_layer_parts.py" />
      <source>{parts} and {last}</source>
      <translation>{parts} et {last}</translation>
    </message>
    <message>
      <location filename="../addressing/one_layer_parts.py" />
      <source>a street type</source>
      <translation>un type de rue</translation>
    </message>
    <message>
      <location filename="../addressing/one_layer_parts.py" />
      <source>a quadrant</source>
      <translation>un quadrant</translation>
    </message>
    <message>
      <location filename="../addressing/one_layer_parts.py" />
      <source>a directional before the name</source>
      <translation>une orientation avant le nom</translation>
    </message>
    <message>
      <location filename="../addressing/one_layer_parts.py" />
      <source>a directional after the name</source>
      <translation>une orientation après le nom</translation>
    </message>
    <message>
      <location filename="../addressing/sides.py" />
      <source>left</source>
      <translation>gauche</translation>
    </message>
    <message>
      <location filename="../addressing/sides.py" />
      <source>right</source>
      <translation>droite</translation>
    </message>
    <message>
      <location filename="../addressing/streets.py" />
      <source>Unnamed road</source>
      <translation>Route sans nom</translation>
    </message>
    <message>
      <location filename="../addressing/telephone/ali_problems.py" />
      <source>The record has no usable house number.</source>
      <translation>L’enregistrement n’a pas de numéro civique utilisable.</translation>
    </message>
    <message>
      <location filename="../addressing/telephone/ali_problems.py" />
      <source>The record has no street.</source>
      <translation>L’enregistrement n’a pas de rue.</translation>
    </message>
    <message>
      <location filename="../addressing/telephone/ali_problems.py" />
      <source>Ask the telephone company to complete these addresses.</source>
      <translation>Demandez à la compagnie de téléphone de compléter ces adresses.</translation>
    </message>
    <message>
      <location filename="../addressing/telephone/ali_problems.py" />
      <source>The road that holds it is in {theirs}.</source>
      <translation>La route qui le contient est dans {theirs}.</translation>
    </message>
    <message>
      <location filename="../addressing/telephone/ali_problems.py" />
      <source>Its address point is in {theirs}.</source>
      <translation>Son point d’adresse est dans {theirs}.</translation>
    </message>
    <message>
      <location filename="../addressing/telephone/ali_problems.py" />
      <source>Settle the zone of {street}: the records have {ours}, and the map has {theirs}.</source>
      <translation>Déterminez la zone de {street} : les enregistrements indiquent {ours} et la carte, {theirs}.</translation>
    </message>
    <message>
      <location filename="../addressing/telephone/ali_problems.py" />
      <source>No road is named {street}.</source>
      <translation>Aucune route ne s’appelle {street}.</translation>
    </message>
    <message>
      <location filename="../addressing/telephone/ali_problems.py" />
      <source>No address point is on {street}.</source>
      <translation>Aucun point d’adresse n’est sur {street}.</translation>
    </message>
    <message>
      <location filename="../addressing/telephone/ali_problems.py" />
      <source>Add {street} to the map, or have the telephone company correct it.</source>
      <translation>Ajoutez {street} à la carte, ou faites corriger le nom par la compagnie de téléphone.</translation>
    </message>
    <message>
      <location filename="../addressing/telephone/ali_problems.py" />
      <source>It would match as {other}.</source>
      <translation>Il y aurait concordance sous le nom {other}.</translation>
    </message>
    <message>
      <location filename="../addressing/telephone/ali_problems.py" />
      <source>Use one name: the records have {street}, and the map has {other}.</source>
      <translation>Utilisez un seul nom : les enregistrements indiquent {street} et la carte, {other}.</translation>
    </message>
    <message>
      <location filename="../addressing/telephone/ali_problems.py" />
      <source>{other} is alike, but lacks that number in that zone.</source>
      <translation>{other} y ressemble, mais n’a pas ce numéro dans cette zone.</translation>
    </message>
    <message>
      <location filename="../addressing/telephone/ali_problems.py" />
      <source>{street} has no address ranges.</source>
      <translation>{street} n’a aucune plage d’adresses.</translation>
    </message>
    <message>
      <location filename="../addressing/telephone/ali_problems.py" />
      <source>Give {street} its address ranges.</source>
      <translation>Donnez à {street} ses plages d’adresses.</translation>
    </message>
    <message>
      <location filename="../addressing/telephone/ali_problems.py" />
      <source>The range {range} of {street} holds only numbers of the other parity.</source>
      <translation>La plage {range} de {street} ne contient que des numéros de l’autre parité.</translation>
    </message>
    <message>
      <location filename="../addressing/telephone/ali_problems.py" />
      <source>Add the other parity to {street} at {range}.</source>
      <translation>Ajoutez l’autre parité à {street}, à la plage {range}.</translation>
    </message>
    <message>
      <location filename="../addressing/telephone/ali_problems.py" />
      <source>No range holds that number. The nearest is {range} on {street}.</source>
      <translation>Aucune plage ne contient ce numéro. La plus proche est {range} sur {street}.</translation>
    </message>
    <message>
      <location filename="../addressing/telephone/ali_problems.py" />
      <source>Extend {street} beyond {range}, or have the telephone company correct the numbers.</source>
      <translation>Prolongez {street} au-delà de {range}, ou faites corriger les numéros par la compagnie de téléphone.</translation>
    </message>
    <message>
      <location filename="../addressing/telephone/ali_problems.py" />
      <source>Add the missing address points on {street}.</source>
      <translation>Ajoutez les points d’adresse manquants sur {street}.</translation>
    </message>
    <message>
      <location filename="../addressing/telephone/ali_problems.py" />
      <source>No address point on that street has that number.</source>
      <translation>Aucun point d’adresse de cette rue n’a ce numéro.</translation>
    </message>
    <message>
      <location filename="../addressing/telephone/lookup.py" />
      <source>A written GIS improvement plan is due within {days} days.</source>
      <translation>Un plan écrit d’amélioration du SIG est exigé dans les {days} jours.</translation>
    </message>
    <message>
      <location filename="../addressing/telephone/msag_differences.py" />
      <source>MSAG row {row}, {label}</source>
      <translation>Ligne {row} du MSAG, {label}</translation>
    </message>
    <message>
      <location filename="../addressing/telephone/msag_differences.py" />
      <source>{row}: no road has that name.</source>
      <translation>{row} : aucune route ne porte ce nom.</translation>
    </message>
    <message>
      <location filename="../addressing/telephone/msag_differences.py" />
      <source>{row}: no address point has that street.</source>
      <translation>{row} : aucun point d’adresse n’a cette rue.</translation>
    </message>
    <message>
      <location filename="../addressing/telephone/msag_differences.py" />
      <source>The map has {other}.</source>
      <translation>La carte indique {other}.</translation>
    </message>
    <message>
      <location filename="../addressing/telephone/msag_differences.py" />
      <source>{row}: no road holds {numbers}.</source>
      <translation>{row} : aucune route ne contient {numbers}.</translation>
    </message>
    <message>
      <location filename="../addressing/telephone/msag_differences.py" />
      <source>{row}: no address point is in that range.</source>
      <translation>{row} : aucun point d’adresse n’est dans cette plage.</translation>
    </message>
    <message>
      <location filename="../addressing/telephone/msag_differences.py" />
      <source>The MSAG lacks {numbers} on {street}.</source>
      <translation>Il manque au MSAG {numbers} sur {street}.</translation>
    </message>
    <message>
      <location filename="../addressing/telephone/msag_differences.py" />
      <source>{street} is not in the MSAG. The map has {numbers} on it.</source>
      <translation>{street} n’est pas dans le MSAG. La carte y indique {numbers}.</translation>
    </message>
    <message>
      <location filename="../addressing/telephone/msag_differences.py" />
      <source>{row}: the map has {numbers} in {zone}.</source>
      <translation>{row} : la carte place {numbers} dans {zone}.</translation>
    </message>
    <message>
      <location filename="../addressing/telephone/msag_differences.py" />
      <source>{first}, and {second}, both hold {numbers}.</source>
      <translation>{first}, et {second}, contiennent toutes deux {numbers}.</translation>
    </message>
    <message>
      <location filename="../addressing/telephone/rows.py" />
      <source>repeated headers</source>
      <translation>en-têtes répétés</translation>
    </message>
    <message>
      <location filename="../addressing/telephone/rows.py" />
      <source>VoIP, wireless, foreign exchange and dashed rows</source>
      <translation>lignes VoIP, sans fil, hors circonscription et à tirets</translation>
    </message>
    <message>
      <location filename="../addressing/telephone/rows.py" />
      <source>rows whose cells do not fit the columns</source>
      <translation>lignes dont les cellules ne suivent pas les colonnes</translation>
    </message>
    <message>
      <location filename="../addressing/telephone/rows.py" />
      <source>titles, totals and other rows without an address</source>
      <translation>titres, totaux et autres lignes sans adresse</translation>
    </message>
    <message>
      <location filename="../addressing/telephone/rows.py" />
      <source>rows with no range</source>
      <translation>lignes sans plage</translation>
    </message>
    <message>
      <location filename="../addressing/telephone/rows.py" />
      <source>rows with no street</source>
      <translation>lignes sans rue</translation>
    </message>
    <message>
      <location filename="../addressing/zoning/zone_values.py" />
      <source>ESN</source>
      <translation>ESN</translation>
    </message>
    <message>
      <location filename="../addressing/zoning/zone_values.py" />
      <source>MSAG community</source>
      <translation>Localité MSAG</translation>
    </message>
    <message>
      <location filename="../addressing/zoning/zone_values.py" />
      <source>municipality</source>
      <translation>municipalité</translation>
    </message>
    <message>
      <location filename="../addressing/zoning/zone_values.py" />
      <source>county</source>
      <translation>comté</translation>
    </message>
    <message>
      <location filename="../addressing/zoning/zone_values.py" />
      <source>state</source>
      <translation>province ou État</translation>
    </message>
    <message>
      <location filename="../addressing/zoning/zone_values.py" />
      <source>unincorporated community</source>
      <translation>localité non constituée</translation>
    </message>
    <message>
      <location filename="../addressing/zoning/zone_values.py" />
      <source>postal code</source>
      <translation>code postal</translation>
    </message>
    <message>
      <location filename="../addressing/zoning/zone_values.py" />
      <source>postal community</source>
      <translation>localité postale</translation>
    </message>
    <message>
      <location filename="../addressing/zoning/zone_values.py" />
      <source>no municipality</source>
      <translation>aucune municipalité</translation>
    </message>
    <message>
      <location filename="../addressing/zoning/zone_values.py" />
      <source>“{value}”</source>
      <translation>« {value} »</translation>
    </message>
    <message>
      <location filename="../dependencies.py" />
      <source>NG9-1-1 QA cannot run because it needs at least {packages}, which this QGIS lacks. Install a newer build of QGIS.</source>
      <translation>NG9-1-1 QA ne peut pas s’exécuter, car il lui faut au moins {packages}, ce qui manque à ce QGIS. Installez une version plus récente de QGIS.</translation>
    </message>
    <message>
      <location filename="../dependencies.py" />
      <source>NG9-1-1 QA cannot run because QGIS's Python lacks {packages}. Install what is missing with the OSGeo4W installer or your system's package manager, or run this with QGIS's Python, and then restart QGIS: {command}</source>
      <translation>NG9-1-1 QA ne peut pas fonctionner, car il manque {packages} au Python de QGIS. Installez ce qui manque avec l’installateur OSGeo4W ou le gestionnaire de paquets de votre système, ou exécutez ceci avec le Python de QGIS, puis redémarrez QGIS : {command}</translation>
    </message>
    <message>
      <location filename="../geometry/boundaries/covers.py" />
      <source>{layer} ({service})</source>
      <translation>{layer} ({service})</translation>
    </message>
    <message>
      <location filename="../geometry/boundaries/covers.py" />
      <source>PSAP</source>
      <translation>CASP</translation>
    </message>
    <message>
      <location filename="../geometry/boundaries/covers.py" />
      <source>law</source>
      <translation>police</translation>
    </message>
    <message>
      <location filename="../geometry/boundaries/covers.py" />
      <source>fire</source>
      <translation>incendie</translation>
    </message>
    <message>
      <location filename="../geometry/boundaries/covers.py" />
      <source>EMS</source>
      <translation>SPU</translation>
    </message>
    <message>
      <location filename="../geometry/boundaries/pieces.py" />
      <source>{area:,g} sq mi</source>
      <translation>{area:,g} mi²</translation>
    </message>
    <message>
      <location filename="../geometry/boundaries/pieces.py" />
      <source>{area:,g} km²</source>
      <translation>{area:,g} km²</translation>
    </message>
    <message>
      <location filename="../geometry/boundaries/pieces.py" />
      <source>{area:,g} m²</source>
      <translation>{area:,g} m²</translation>
    </message>
    <message>
      <location filename="../geometry/boundaries/pieces.py" />
      <source>Address points in it: {count:,}.</source>
      <translation>Points d’adresse qui s’y trouvent : {count:,}.</translation>
    </message>
    <message>
      <location filename="../geometry/containment.py" />
      <source>the polygon at {place}</source>
      <translation>le polygone situé à {place}</translation>
    </message>
    <message>
      <location filename="../layers/editing/changes.py" />
      <source>{field} is “{value}”, and the word for the opposite direction is not known.</source>
      <translation>{field} vaut « {value} », et le mot pour le sens opposé est inconnu.</translation>
    </message>
    <message>
      <location filename="../layers/editing/fixing.py" />
      <source>The feature has changed since it was checked, so the fix was not applied.</source>
      <translation>L’entité a changé depuis sa vérification; la correction n’a donc pas été appliquée.</translation>
    </message>
    <message>
      <location filename="../layers/editing/fixing.py" />
      <source>{layer} is read-only. Save an editable copy, such as a GeoPackage, and check that.</source>
      <translation>{layer} est en lecture seule. Enregistrez une copie modifiable, comme un GeoPackage, et vérifiez cette copie.</translation>
    </message>
    <message>
      <location filename="../layers/editing/fixing.py" />
      <source>{layer} is not loaded, so it cannot be fixed.</source>
      <translation>{layer} n’est pas chargée et ne peut donc pas être corrigée.</translation>
    </message>
    <message>
      <location filename="../layers/editing/fixing.py" />
      <source>QGIS cannot start editing {layer}.</source>
      <translation>QGIS ne peut pas passer {layer} en mode édition.</translation>
    </message>
    <message>
      <location filename="../layers/editing/fixing.py" />
      <source>The fix would give a feature several parts, which {layer} cannot hold.</source>
      <translation>La correction donnerait plusieurs parties à une entité, ce que {layer} n’accepte pas.</translation>
    </message>
    <message>
      <location filename="../layers/editing/fixing.py" />
      <source>{layer} refused the edit, so nothing was changed.</source>
      <translation>{layer} a refusé la modification; rien n’a changé.</translation>
    </message>
    <message>
      <location filename="../layers/editing/reshaping.py" />
      <source>The fix would leave the feature without a geometry.</source>
      <translation>La correction laisserait l’entité sans géométrie.</translation>
    </message>
    <message>
      <location filename="../layers/editing/row_changes.py" />
      <source>Another {field} would change what the feature's codes mean. Edit it in its form.</source>
      <translation>Une autre valeur de {field} changerait le sens des codes de l’entité. Modifiez-la dans son formulaire.</translation>
    </message>
    <message>
      <location filename="../layers/editing/row_changes.py" />
      <source>{layer} no longer has the field {field}.</source>
      <translation>{layer} n’a plus le champ {field}.</translation>
    </message>
    <message>
      <location filename="../layers/editing/row_changes.py" />
      <source>The feature is no longer in {layer}.</source>
      <translation>L’entité n’est plus dans {layer}.</translation>
    </message>
    <message>
      <location filename="../layers/editing/trials/trial.py" />
      <source>The fix cannot be made.</source>
      <translation>La correction est impossible.</translation>
    </message>
    <message>
      <location filename="../layers/editing/trials/trial.py" />
      <source>The fix would spoil a geometry.</source>
      <translation>La correction abîmerait une géométrie.</translation>
    </message>
    <message>
      <location filename="../layers/editing/trials/trial.py" />
      <source>The fix would part roads that meet.</source>
      <translation>La correction séparerait des routes qui se rejoignent.</translation>
    </message>
    <message>
      <location filename="../layers/editing/trials/trial.py" />
      <source>The fix would leave an address without its one matching road.</source>
      <translation>La correction priverait une adresse de son unique route concordante.</translation>
    </message>
    <message>
      <location filename="../layers/editing/trials/trial.py" />
      <source>The fix would add an error.</source>
      <translation>La correction ajouterait une erreur.</translation>
    </message>
    <message>
      <location filename="../layers/editing/trials/trial.py" />
      <source>The fix would leave a field that depends on it out of date.</source>
      <translation>La correction laisserait périmé un champ qui en dépend.</translation>
    </message>
    <message>
      <location filename="../layers/editing/trials/trial.py" />
      <source>The data could not be checked after the fix.</source>
      <translation>Les données n’ont pas pu être vérifiées après la correction.</translation>
    </message>
    <message>
      <location filename="../layers/editing/trials/trial.py" />
      <source>The fix would not clear the finding.</source>
      <translation>La correction ne résoudrait pas l’anomalie.</translation>
    </message>
    <message>
      <location filename="../layers/editing/trials/trial.py" />
      <source>The fix would copy or uncover an error that is there already.</source>
      <translation>La correction copierait ou révélerait une erreur déjà présente.</translation>
    </message>
    <message>
      <location filename="../layers/editing/trials/trial.py" />
      <source>The fix would add as much as it clears.</source>
      <translation>La correction ajouterait autant d’anomalies qu’elle en résout.</translation>
    </message>
    <message>
      <location filename="../layers/editing/trials/trial.py" />
      <source>Another reading is as likely, so an editor must choose.</source>
      <translation>Une autre interprétation est aussi probable; il vous faut donc choisir.</translation>
    </message>
    <message>
      <location filename="../layers/editing/trials/trial.py" />
      <source>Another fix changes the same features first.</source>
      <translation>Une autre correction modifie d’abord les mêmes entités.</translation>
    </message>
    <message>
      <location filename="../layers/editing/trials/trial.py" />
      <source>Clears 1 finding</source>
      <translation>Résout 1 anomalie</translation>
    </message>
    <message>
      <location filename="../layers/editing/trials/trial.py" />
      <source>Clears {count:,} findings</source>
      <translation>Résout {count:,} anomalies</translation>
    </message>
    <message>
      <location filename="../layers/editing/trials/trial.py" />
      <source>{clears}, adds {count:,}</source>
      <translation>{clears}, en ajoute {count:,}</translation>
    </message>
    <message>
      <location filename="../layers/editing/trials/trial.py" />
      <source>{clears}, adds none</source>
      <translation>{clears}, n’en ajoute aucune</translation>
    </message>
    <message>
      <location filename="../layers/editing/trials/trial.py" />
      <source>{findings}; 1 more address matches</source>
      <translation>{findings}; 1 adresse de plus concorde</translation>
    </message>
    <message>
      <location filename="../layers/editing/trials/trial.py" />
      <source>{findings}; {count:,} more addresses match</source>
      <translation>{findings}; {count:,} adresses de plus concordent</translation>
    </message>
    <message>
      <location filename="../layers/exception_store.py" />
      <source>The exceptions file {path} does not exist.</source>
      <translation>Le fichier d’exceptions {path} n’existe pas.</translation>
    </message>
    <message>
      <location filename="../layers/exception_store.py" />
      <source>{path} has no table called {table}.</source>
      <translation>{path} n’a pas de table nommée {table}.</translation>
    </message>
    <message>
      <location filename="../layers/exception_store.py" />
      <source>Cannot read {path}: {cause}</source>
      <translation>Impossible de lire {path} : {cause}</translation>
    </message>
    <message>
      <location filename="../layers/exception_store.py" />
      <source>The exceptions in {path} have format {version}, and this plugin reads up to {known}.</source>
      <translation>Les exceptions de {path} sont au format {version}, et cette extension lit jusqu’au format {known}.</translation>
    </message>
    <message>
      <location filename="../layers/exception_store.py" />
      <source>The exceptions in {path} have no finding_id field.</source>
      <translation>Les exceptions de {path} n’ont pas de champ finding_id.</translation>
    </message>
    <message>
      <location filename="../layers/exception_store.py" />
      <source>An exception in {path} has “{value}” for a date.</source>
      <translation>Une exception de {path} a « {value} » comme date.</translation>
    </message>
    <message>
      <location filename="../layers/exception_store.py" />
      <source>Cannot save exceptions in {path}: {cause}</source>
      <translation>Impossible d’enregistrer les exceptions dans {path} : {cause}</translation>
    </message>
    <message>
      <location filename="../layers/exception_store.py" />
      <source>it is not a GeoPackage</source>
      <translation>ce n’est pas un GeoPackage</translation>
    </message>
    <message>
      <location filename="../layers/features.py" />
      <source>Cannot write {path}: {cause}.</source>
      <translation>Impossible d’écrire {path} : {cause}.</translation>
    </message>
    <message>
      <location filename="../layers/geodatabases.py" />
      <source>No field was added to {layer}: in a file geodatabase, this version of QGIS would leave the geometry marked as not editable, and ArcGIS Pro would then discard edits to it. Add the field in ArcGIS Pro, or write a fixed copy of the data.</source>
      <translation>Aucun champ n’a été ajouté à {layer} : dans une géodatabase fichier, cette version de QGIS laisserait la géométrie marquée comme non modifiable, et ArcGIS Pro en ignorerait ensuite les modifications. Ajoutez le champ dans ArcGIS Pro, ou écrivez une copie corrigée des données.</translation>
    </message>
    <message>
      <location filename="../layers/geodatabases.py" />
      <source>No feature was added to {layer}: an enterprise geodatabase hands out its own object IDs, and one chosen here would clash with the next. Make this edit in ArcGIS Pro, or through the layer's feature service.</source>
      <translation>Aucune entité n’a été ajoutée à {layer} : une géodatabase d’entreprise attribue ses propres identifiants d’objet, et celui qui serait choisi ici entrerait en conflit avec le suivant. Faites cette modification dans ArcGIS Pro, ou par le service d’entités de la couche.</translation>
    </message>
    <message>
      <location filename="../layers/reading/code_choice.py" />
      <source>These fields of {layer} hold codes, and are read as their descriptions: {fields}.</source>
      <translation>Ces champs de {layer} contiennent des codes, dont les descriptions sont lues à la place : {fields}.</translation>
    </message>
    <message>
      <location filename="../layers/reading/contents.py" />
      <source>{name} was not read, as it has telephone numbers. To check it, delete their column.</source>
      <translation>{name} n’a pas été lu, car il contient des numéros de téléphone. Pour le vérifier, supprimez leur colonne.</translation>
    </message>
    <message>
      <location filename="../layers/reading/contents.py" />
      <source>{name} has no coordinates that could be read. Points need columns named Longitude and Latitude.</source>
      <translation>{name} n’a pas de coordonnées lisibles. Les points exigent des colonnes nommées Longitude et Latitude.</translation>
    </message>
    <message>
      <location filename="../layers/reading/contents.py" />
      <source>{name} is not checked: it holds no layer of the map.</source>
      <translation>{name} n’est pas vérifié : il ne contient aucune couche de la carte.</translation>
    </message>
    <message>
      <location filename="../layers/reading/conversion_sources.py" />
      <source>Its purpose was not recognized. Name it under layer_map in a profile file.</source>
      <translation>Son rôle n’a pas été reconnu. Nommez-la sous layer_map dans un fichier de profil.</translation>
    </message>
    <message>
      <location filename="../layers/reading/conversion_sources.py" />
      <source>Cannot read the field map {path}. {cause}</source>
      <translation>Impossible de lire la table de correspondance {path}. {cause}</translation>
    </message>
    <message>
      <location filename="../layers/reading/conversion_sources.py" />
      <source>{path} maps no fields. Put the standard's field names in the first column, and each system's own in a column under its name.</source>
      <translation>{path} n’associe aucun champ. Mettez les noms de champs de la norme dans la première colonne, et ceux de chaque système dans une colonne à son nom.</translation>
    </message>
    <message>
      <location filename="../layers/reading/conversion_sources.py" />
      <source>{layer} is read by the column {system} of the field map's tab {tab}.</source>
      <translation>{layer} est lue selon la colonne {system} de l’onglet {tab} de la table de correspondance.</translation>
    </message>
    <message>
      <location filename="../layers/reading/conversion_sources.py" />
      <source>These rows of the tab {tab} name no field of the standard, and are not used: {names}.</source>
      <translation>Ces lignes de l’onglet {tab} ne nomment aucun champ de la norme et ne sont pas utilisées : {names}.</translation>
    </message>
    <message>
      <location filename="../layers/reading/conversion_sources.py" />
      <source>No column of the field map fits a layer. End a layer's name with its system's: {systems}.</source>
      <translation>Aucune colonne de la table de correspondance ne convient à une couche. Terminez le nom d’une couche par celui de son système : {systems}.</translation>
    </message>
    <message>
      <location filename="../layers/reading/data_files.py" />
      <source>{path} is not a file on this computer. Download it first.</source>
      <translation>{path} n’est pas un fichier de cet ordinateur. Téléchargez-le d’abord.</translation>
    </message>
    <message>
      <location filename="../layers/reading/data_files.py" />
      <source>There is no file or folder {path}.</source>
      <translation>Le fichier ou dossier {path} n’existe pas.</translation>
    </message>
    <message>
      <location filename="../layers/reading/data_files.py" />
      <source>Cannot read {path}: {cause}.</source>
      <translation>Impossible de lire {path} : {cause}.</translation>
    </message>
    <message>
      <location filename="../layers/reading/data_files.py" />
      <source>{path} holds no GeoPackage, file geodatabase, shapefile, GeoJSON file or table of points.</source>
      <translation>{path} ne contient ni GeoPackage, ni géodatabase fichier, ni shapefile, ni fichier GeoJSON, ni table de points.</translation>
    </message>
    <message>
      <location filename="../layers/reading/data_files.py" />
      <source>{path} is not a GeoPackage, file geodatabase, shapefile, GeoJSON file, spreadsheet or zip. If QGIS can open it, choose it as a single layer, such as ROADS.</source>
      <translation>{path} n’est ni un GeoPackage, ni une géodatabase fichier, ni un shapefile, ni un fichier GeoJSON, ni un classeur, ni un zip. Si QGIS peut l’ouvrir, choisissez-le comme couche individuelle, par exemple ROADS.</translation>
    </message>
    <message>
      <location filename="../layers/reading/data_files.py" />
      <source>{name} is only part of a shapefile. Copy all of its files together.</source>
      <translation>{name} n’est qu’une partie d’un shapefile. Copiez tous ses fichiers ensemble.</translation>
    </message>
    <message>
      <location filename="../layers/reading/data_files.py" />
      <source>{name} holds no features. Download or export it again.</source>
      <translation>{name} ne contient aucune entité. Téléchargez-le ou exportez-le de nouveau.</translation>
    </message>
    <message>
      <location filename="../layers/reading/data_files.py" />
      <source>{name} is in a format that is not read. Save it as a GeoPackage, or choose it as a layer.</source>
      <translation>{name} est dans un format qui n’est pas lu. Enregistrez-le en GeoPackage, ou choisissez-le comme couche.</translation>
    </message>
    <message>
      <location filename="../layers/reading/data_files.py" />
      <source>The data in {name} is not read, as there is other data beside it. To check it, move it up one folder.</source>
      <translation>Les données de {name} ne sont pas lues, car d’autres données se trouvent à côté. Pour les vérifier, remontez-les d’un dossier.</translation>
    </message>
    <message>
      <location filename="../layers/reading/data_files.py" />
      <source>The data in {name} is not read: only {count} levels of folders are searched. Move it higher up.</source>
      <translation>Les données de {name} ne sont pas lues : la recherche se limite à {count} niveaux de dossiers. Placez-les plus haut.</translation>
    </message>
    <message>
      <location filename="../layers/reading/data_files.py" />
      <source>{path} is inside too many other zips. Unzip it first.</source>
      <translation>{path} est imbriqué dans trop d’autres zips. Décompressez-le d’abord.</translation>
    </message>
    <message>
      <location filename="../layers/reading/data_files.py" />
      <source>{path} has a password, or a kind of compression that cannot be read. Unzip it first.</source>
      <translation>{path} a un mot de passe ou un type de compression illisible. Décompressez-le d’abord.</translation>
    </message>
    <message>
      <location filename="../layers/reading/data_files.py" />
      <source>{path} would unpack to {count:,} files and {size:,} bytes, over the limit. Unzip it first.</source>
      <translation>{path} donnerait {count:,} fichiers et {size:,} octets, ce qui dépasse la limite. Décompressez-le d’abord.</translation>
    </message>
    <message>
      <location filename="../layers/reading/file_checks.py" />
      <source>Cannot read {path}. {cause}</source>
      <translation>Impossible de lire {path}. {cause}</translation>
    </message>
    <message>
      <location filename="../layers/reading/file_checks.py" />
      <source>The file is empty.</source>
      <translation>Le fichier est vide.</translation>
    </message>
    <message>
      <location filename="../layers/reading/file_checks.py" />
      <source>{name} is cut short: it has {size:,} of {expected:,} bytes. Copy or download it again.</source>
      <translation>{name} est tronqué : il a {size:,} octets sur {expected:,}. Copiez-le ou téléchargez-le de nouveau.</translation>
    </message>
    <message>
      <location filename="../layers/reading/file_checks.py" />
      <source>Its file {name} is missing. Copy all of its files together.</source>
      <translation>Son fichier {name} est manquant. Copiez tous ses fichiers ensemble.</translation>
    </message>
    <message>
      <location filename="../layers/reading/file_checks.py" />
      <source>It is not a GeoPackage, whatever its name says.</source>
      <translation>Malgré son nom, ce n’est pas un GeoPackage.</translation>
    </message>
    <message>
      <location filename="../layers/reading/file_checks.py" />
      <source>It is not a shapefile, whatever its name says.</source>
      <translation>Malgré son nom, ce n’est pas un shapefile.</translation>
    </message>
    <message>
      <location filename="../layers/reading/file_checks.py" />
      <source>It has {shapes:,} shapes but {records:,} records, so its files are from different versions.</source>
      <translation>Il a {shapes:,} formes, mais {records:,} enregistrements : ses fichiers proviennent donc de versions différentes.</translation>
    </message>
    <message>
      <location filename="../layers/reading/file_checks.py" />
      <source>It is saved as UTF-16. Save it as UTF-8.</source>
      <translation>Il est enregistré en UTF-16. Enregistrez-le en UTF-8.</translation>
    </message>
    <message>
      <location filename="../layers/reading/file_checks.py" />
      <source>It is not GeoJSON, whatever its name says.</source>
      <translation>Malgré son nom, ce n’est pas du GeoJSON.</translation>
    </message>
    <message>
      <location filename="../layers/reading/file_checks.py" />
      <source>Its coordinate system is a link, and links are never followed. Save it again with the CRS's name.</source>
      <translation>Son système de coordonnées est un lien, et les liens ne sont jamais suivis. Enregistrez-le de nouveau avec le nom du SCR.</translation>
    </message>
    <message>
      <location filename="../layers/reading/file_checks.py" />
      <source>It only refers to other files. Load it in QGIS, and choose it as a single layer.</source>
      <translation>Il ne fait que renvoyer à d’autres fichiers. Chargez-le dans QGIS, et choisissez-le comme couche individuelle.</translation>
    </message>
    <message>
      <location filename="../layers/reading/file_checks.py" />
      <source>A file geodatabase is a folder, and this is a file.</source>
      <translation>Une géodatabase fichier est un dossier, alors que ceci est un fichier.</translation>
    </message>
    <message>
      <location filename="../layers/reading/layer_features.py" />
      <source>The feature filter of {layer} is not a valid expression: {cause}</source>
      <translation>Le filtre d’entités de {layer} n’est pas une expression valide : {cause}</translation>
    </message>
    <message>
      <location filename="../layers/reading/layer_features.py" />
      <source>Only part of {layer} could be read. The connection was lost, or the data changed meanwhile.</source>
      <translation>Seule une partie de {layer} a pu être lue. La connexion a été perdue, ou les données ont changé entre-temps.</translation>
    </message>
    <message>
      <location filename="../layers/reading/loading.py" />
      <source>Nothing was written, since it would lack those features.</source>
      <translation>Rien n’a été écrit, puisque ces entités manqueraient au résultat.</translation>
    </message>
    <message>
      <location filename="../layers/reading/loading.py" />
      <source>{path} does not hold one layer. Give it as the data set.</source>
      <translation>{path} ne contient pas exactement une couche. Fournissez-le comme jeu de données.</translation>
    </message>
    <message>
      <location filename="../layers/reading/loading.py" />
      <source>No layer of roads, addresses or boundaries was recognized in the neighbors' data, {path}.</source>
      <translation>Aucune couche de routes, d’adresses ou de limites n’a été reconnue dans les données des voisins, {path}.</translation>
    </message>
    <message>
      <location filename="../layers/reading/loading.py" />
      <source>Neighbors: {note}</source>
      <translation>Voisins : {note}</translation>
    </message>
    <message>
      <location filename="../layers/reading/loading.py" />
      <source>Earlier version: {note}</source>
      <translation>Version antérieure : {note}</translation>
    </message>
    <message>
      <location filename="../layers/reading/loading.py" />
      <source>The earlier version has no layer that the current one has too: {layers}.</source>
      <translation>La version antérieure n’a aucune couche en commun avec la version actuelle : {layers}.</translation>
    </message>
    <message>
      <location filename="../layers/reading/ogr_columns.py" />
      <source>Some text in {layer} is not in the declared encoding, and was read as Windows-1252: {fields}.</source>
      <translation>Du texte de {layer} n’est pas dans l’encodage déclaré et a été lu en Windows-1252 : {fields}.</translation>
    </message>
    <message>
      <location filename="../layers/reading/ogr_files.py" />
      <source>{path} is locked by another program. Save or close it there, and try again.</source>
      <translation>{path} est verrouillé par un autre programme. Enregistrez-le ou fermez-le dans ce programme, puis réessayez.</translation>
    </message>
    <message>
      <location filename="../layers/reading/ogr_files.py" />
      <source>A program was stopped while it wrote to {path}. Open it once for editing, which restores it from the “-journal” file beside it.</source>
      <translation>Un programme a été arrêté pendant qu’il écrivait dans {path}. Ouvrez-le une fois en mode édition, ce qui le restaure à partir du fichier « -journal » voisin.</translation>
    </message>
    <message>
      <location filename="../layers/reading/ogr_files.py" />
      <source>{path} has a value of over {limit:,} characters, or a feature too large for GeoJSON. Shorten it, or save the layer as a GeoPackage.</source>
      <translation>{path} a une valeur de plus de {limit:,} caractères, ou une entité trop grande pour GeoJSON. Raccourcissez-la, ou enregistrez la couche en GeoPackage.</translation>
    </message>
    <message>
      <location filename="../layers/reading/ogr_files.py" />
      <source>Cannot read {path}. It is damaged or incomplete: {cause}.</source>
      <translation>Impossible de lire {path}. Il est endommagé ou incomplet : {cause}.</translation>
    </message>
    <message>
      <location filename="../layers/reading/ogr_files.py" />
      <source>{file}, which holds {layer}, is missing or compressed</source>
      <translation>{file}, qui contient {layer}, est manquant ou compressé</translation>
    </message>
    <message>
      <location filename="../layers/reading/ogr_files.py" />
      <source>{layer} has {stored:,} features, of which {read:,} could be read</source>
      <translation>{layer} a {stored:,} entités, dont {read:,} ont pu être lues</translation>
    </message>
    <message>
      <location filename="../layers/reading/point_tables.py" />
      <source>{layer} is read as points, with {x} and {y} as their coordinates.</source>
      <translation>{layer} est lue comme une couche de points, avec {x} et {y} pour coordonnées.</translation>
    </message>
    <message>
      <location filename="../layers/reading/point_tables.py" />
      <source>{layer} is read as points, with {x} as longitude and {y} as latitude.</source>
      <translation>{layer} est lue comme une couche de points, avec {x} pour longitude et {y} pour latitude.</translation>
    </message>
    <message>
      <location filename="../layers/reading/point_tables.py" />
      <source>The coordinates of {layer}, in {x} and {y}, are not longitude and latitude, and nothing says which system they are in. Put a .prj file of the same name beside it, or load it in QGIS as points and choose its system.</source>
      <translation>Les coordonnées de {layer}, dans {x} et {y}, ne sont pas une longitude et une latitude, et rien n’indique leur système. Placez à côté un fichier .prj du même nom, ou chargez-la dans QGIS comme points et choisissez son système.</translation>
    </message>
    <message>
      <location filename="../layers/reading/point_tables.py" />
      <source>A row of units or totals in {layer} is left out.</source>
      <translation>Une ligne d’unités ou de totaux de {layer} est écartée.</translation>
    </message>
    <message>
      <location filename="../layers/reading/read_values.py" />
      <source>The field {field} of {layer} has a value of {length:,} characters. The limit is {limit:,}.</source>
      <translation>Le champ {field} de {layer} a une valeur de {length:,} caractères. La limite est de {limit:,}.</translation>
    </message>
    <message>
      <location filename="../layers/reading/saved_layer.py" />
      <source>{path} has changed since the layer {layer} was loaded. Reload the layer.</source>
      <translation>{path} a changé depuis le chargement de la couche {layer}. Rechargez la couche.</translation>
    </message>
    <message>
      <location filename="../layers/reading/short_reads.py" />
      <source>{layer} is a download that the server cut off at its limit, so features are missing. Download it again in full, or export it from its source.</source>
      <translation>{layer} est un téléchargement que le serveur a tronqué à sa limite; il manque donc des entités. Téléchargez-la de nouveau en entier, ou exportez-la de sa source.</translation>
    </message>
    <message>
      <location filename="../layers/reading/short_reads.py" />
      <source>{layer} has {stored:,} features, of which {read:,} could be read. Reload the layer, and if that does not help, mend the others in its source.</source>
      <translation>{layer} a {stored:,} entités, dont {read:,} ont pu être lues. Rechargez la couche et, si cela ne suffit pas, réparez les autres dans sa source.</translation>
    </message>
    <message>
      <location filename="../layers/reading/short_reads.py" />
      <source>The service gave {read:,} of the {stored:,} features of {layer}. Its token may have expired, or the connection was lost. Add the layer again, and sign in if you are asked to.</source>
      <translation>Le service a fourni {read:,} des {stored:,} entités de {layer}. Son jeton a peut-être expiré, ou la connexion a été perdue. Ajoutez la couche de nouveau, et connectez-vous si on vous le demande.</translation>
    </message>
    <message>
      <location filename="../layers/reading/short_reads.py" />
      <source>The service of {layer} gave an error, so features may be missing. Add the layer again, and sign in if you are asked to.</source>
      <translation>Le service de {layer} a renvoyé une erreur; il manque donc peut-être des entités. Ajoutez la couche de nouveau, et connectez-vous si on vous le demande.</translation>
    </message>
    <message>
      <location filename="../layers/reading/short_reads.py" />
      <source>Some of {layer} could not be read: {cause}. Get a sound copy of it.</source>
      <translation>Une partie de {layer} n’a pas pu être lue : {cause}. Obtenez-en une copie intacte.</translation>
    </message>
    <message>
      <location filename="../layers/reading/snapshot.py" />
      <source>The layer {layer} cannot be read: its file or database is missing or unavailable.</source>
      <translation>Impossible de lire la couche {layer} : son fichier ou sa base de données est introuvable ou inaccessible.</translation>
    </message>
    <message>
      <location filename="../layers/reading/snapshot.py" />
      <source>the first {count:,} features</source>
      <translation>les {count:,} premières entités</translation>
    </message>
    <message>
      <location filename="../layers/reading/snapshot.py" />
      <source>the features in one extent only</source>
      <translation>les entités d’une emprise seulement</translation>
    </message>
    <message>
      <location filename="../layers/reading/snapshot.py" />
      <source>selected features only</source>
      <translation>les entités sélectionnées seulement</translation>
    </message>
    <message>
      <location filename="../layers/reading/spreadsheets.py" />
      <source>It is larger than 1 GB. Split it by county.</source>
      <translation>Il dépasse 1 Go. Divisez-le par comté.</translation>
    </message>
    <message>
      <location filename="../layers/reading/spreadsheets.py" />
      <source>It is damaged, has a password, or is in a format that this QGIS lacks. Save it as CSV or xlsx.</source>
      <translation>Il est endommagé, protégé par un mot de passe ou dans un format que ce QGIS ne lit pas. Enregistrez-le en CSV ou en xlsx.</translation>
    </message>
    <message>
      <location filename="../layers/reading/spreadsheets.py" />
      <source>It unpacks to {size:,} MB, too much for a workbook of its size. Save it as CSV.</source>
      <translation>Décompressé, il fait {size:,} Mo, ce qui est trop pour un classeur de cette taille. Enregistrez-le en CSV.</translation>
    </message>
    <message>
      <location filename="../layers/reading/telephone_files/delimited.py" />
      <source>It is neither delimited text nor a spreadsheet. Save it as CSV or xlsx.</source>
      <translation>Ce n’est ni du texte délimité ni un classeur. Enregistrez-le en CSV ou en xlsx.</translation>
    </message>
    <message>
      <location filename="../layers/reading/telephone_files/delimited.py" />
      <source>Text that is not UTF-8 was read as Windows-1252. If accents look wrong, save the file as UTF-8.</source>
      <translation>Le texte qui n’est pas en UTF-8 a été lu en Windows-1252. Si les accents semblent incorrects, enregistrez le fichier en UTF-8.</translation>
    </message>
    <message>
      <location filename="../layers/reading/telephone_files/fixed_width.py" />
      <source>It was read as fixed-width columns, which start at the characters {starts}.</source>
      <translation>Il a été lu en colonnes de largeur fixe, qui commencent aux caractères {starts}.</translation>
    </message>
    <message>
      <location filename="../layers/reading/telephone_files/formats.py" />
      <source>It is a folder. Choose a CSV, text or spreadsheet file.</source>
      <translation>C’est un dossier. Choisissez un fichier CSV, un fichier texte ou un classeur.</translation>
    </message>
    <message>
      <location filename="../layers/reading/telephone_files/formats.py" />
      <source>It is a zip file but no xlsx or ods workbook. Unpack it, or save it as CSV.</source>
      <translation>C’est un fichier zip, mais pas un classeur xlsx ou ods. Décompressez-le ou enregistrez-le en CSV.</translation>
    </message>
    <message>
      <location filename="../layers/reading/telephone_files/formats.py" />
      <source>The workbook is damaged or incomplete. Ask for a new copy.</source>
      <translation>Le classeur est endommagé ou incomplet. Demandez une nouvelle copie.</translation>
    </message>
    <message>
      <location filename="../layers/reading/telephone_files/guessing.py" />
      <source>It has ranges of numbers, so it seems to be an MSAG and not an ALI extract.</source>
      <translation>Il contient des plages de numéros; il semble donc s’agir d’un MSAG et non d’un extrait ALI.</translation>
    </message>
    <message>
      <location filename="../layers/reading/telephone_files/guessing.py" />
      <source>Any of the columns {columns} could be {meaning}. Add a header row, or give its number under field_map in your profile.</source>
      <translation>Chacune des colonnes {columns} pourrait être « {meaning} ». Ajoutez une ligne d’en-tête, ou indiquez son numéro sous field_map dans votre profil.</translation>
    </message>
    <message>
      <location filename="../layers/reading/telephone_files/layout.py" />
      <source>The profile's field_map has “{key}”, which is not read from this file. Use: {known}.</source>
      <translation>Le field_map du profil contient « {key} », qui n’est pas lu dans ce fichier. Utilisez : {known}.</translation>
    </message>
    <message>
      <location filename="../layers/reading/telephone_files/layout.py" />
      <source>A column that is needed lies past the first {count}. Delete some of the columns before it.</source>
      <translation>Une colonne nécessaire se trouve au-delà des {count} premières. Supprimez quelques-unes des colonnes qui la précèdent.</translation>
    </message>
    <message>
      <location filename="../layers/reading/telephone_files/layout.py" />
      <source>It has no rows with an address.</source>
      <translation>Aucune de ses lignes n’a d’adresse.</translation>
    </message>
    <message>
      <location filename="../layers/reading/telephone_files/layout.py" />
      <source>It has only one column. Separate the columns with commas, semicolons, | or tabs.</source>
      <translation>Il n’a qu’une colonne. Séparez les colonnes par des virgules, des points-virgules, des | ou des tabulations.</translation>
    </message>
    <message>
      <location filename="../layers/reading/telephone_files/layout.py" />
      <source>by the profile</source>
      <translation>d’après le profil</translation>
    </message>
    <message>
      <location filename="../layers/reading/telephone_files/layout.py" />
      <source>by the streets on the map</source>
      <translation>d’après les rues de la carte</translation>
    </message>
    <message>
      <location filename="../layers/reading/telephone_files/layout.py" />
      <source>by its values</source>
      <translation>d’après ses valeurs</translation>
    </message>
    <message>
      <location filename="../layers/reading/telephone_files/layout.py" />
      <source>{meaning} = column {number} ({source})</source>
      <translation>{meaning} = colonne {number} ({source})</translation>
    </message>
    <message>
      <location filename="../layers/reading/telephone_files/layout.py" />
      <source>The profile's field_map gives “{name}” for {meaning}, and none of the {count} columns is that.</source>
      <translation>Le field_map du profil indique « {name} » pour « {meaning} », et aucune des {count} colonnes n’y correspond.</translation>
    </message>
    <message>
      <location filename="../layers/reading/telephone_files/layout.py" />
      <source>The profile's field_map gives column {number} for {meaning}, but it holds customers' details.</source>
      <translation>Le field_map du profil indique la colonne {number} pour « {meaning} », mais elle contient des renseignements sur les abonnés.</translation>
    </message>
    <message>
      <location filename="../layers/reading/telephone_files/layout.py" />
      <source>Column {number} is headed as {meaning} but holds telephone numbers. Mend the header row.</source>
      <translation>L’en-tête de la colonne {number} annonce « {meaning} », mais elle contient des numéros de téléphone. Corrigez la ligne d’en-tête.</translation>
    </message>
    <message>
      <location filename="../layers/reading/telephone_files/layout.py" />
      <source>The columns {columns} are all headed as {meaning}, and differ. Give the number of the right one under field_map in your profile.</source>
      <translation>Les en-têtes des colonnes {columns} annoncent tous « {meaning} », mais elles diffèrent. Indiquez le numéro de la bonne sous field_map dans votre profil.</translation>
    </message>
    <message>
      <location filename="../layers/reading/telephone_files/layout.py" />
      <source>It has house numbers and no ranges, so it seems to be an ALI extract, not an MSAG.</source>
      <translation>Il contient des numéros civiques et aucune plage; il semble donc s’agir d’un extrait ALI et non d’un MSAG.</translation>
    </message>
    <message>
      <location filename="../layers/reading/telephone_files/layout.py" />
      <source>No column was recognized as {meanings}. Add a header row, or give the columns' numbers under field_map in your profile.</source>
      <translation>Aucune colonne n’a été reconnue comme « {meanings} ». Ajoutez une ligne d’en-tête, ou indiquez les numéros des colonnes sous field_map dans votre profil.</translation>
    </message>
    <message>
      <location filename="../layers/reading/telephone_files/nena_records.py" />
      <source>It was read as fixed-width records in NENA's version 2 layout.</source>
      <translation>Il a été lu en enregistrements de largeur fixe, selon la version 2 du format de la NENA.</translation>
    </message>
    <message>
      <location filename="../layers/reading/telephone_files/reading.py" />
      <source>Cannot read the {kind} file {path}. {cause}</source>
      <translation>Impossible de lire le fichier {kind} {path}. {cause}</translation>
    </message>
    <message>
      <location filename="../layers/reading/telephone_files/reading.py" />
      <source>No {meaning} was found, so it is not compared.</source>
      <translation>Aucune valeur « {meaning} » n’a été trouvée; cette zone n’est donc pas comparée.</translation>
    </message>
    <message>
      <location filename="../layers/reading/telephone_files/reading.py" />
      <source>Sheet “{name}”: </source>
      <translation>Feuille « {name} » : </translation>
    </message>
    <message>
      <location filename="../layers/reading/telephone_files/reading.py" />
      <source>Sheet “{name}” was left out, with its {count:,} rows. {cause}</source>
      <translation>La feuille « {name} » a été écartée, avec ses {count:,} lignes. {cause}</translation>
    </message>
    <message>
      <location filename="../layers/reading/telephone_files/reading.py" />
      <source>Read {count:,} rows: {columns}.</source>
      <translation>{count:,} lignes lues : {columns}.</translation>
    </message>
    <message>
      <location filename="../layers/reading/telephone_files/reading.py" />
      <source>Most rows do not fit the columns, starting with row {row}. Check the header and the separators.</source>
      <translation>La plupart des lignes ne suivent pas les colonnes, à partir de la ligne {row}. Vérifiez l’en-tête et les séparateurs.</translation>
    </message>
    <message>
      <location filename="../layers/reading/telephone_files/reading.py" />
      <source>Sheet “{name}” repeats the other sheets, so its rows count once.</source>
      <translation>La feuille « {name} » répète les autres feuilles; ses lignes ne comptent donc qu’une fois.</translation>
    </message>
    <message>
      <location filename="../layers/reading/telephone_files/reading.py" />
      <source>Set aside, {reason}: {count:,} (rows {rows}).</source>
      <translation>Mis de côté, {reason} : {count:,} (lignes {rows}).</translation>
    </message>
    <message>
      <location filename="../layers/reading/telephone_files/xlsx.py" />
      <source>The workbook declares XML entities, which are not read. Save it again from Excel.</source>
      <translation>Le classeur déclare des entités XML, qui ne sont pas lues. Enregistrez-le de nouveau dans Excel.</translation>
    </message>
    <message>
      <location filename="../layers/reading/telephone_tables.py" />
      <source>{layer} seems to hold telephone records, so it is neither read nor copied.</source>
      <translation>{layer} semble contenir des enregistrements téléphoniques; elle n’est donc ni lue ni copiée.</translation>
    </message>
    <message>
      <location filename="../layers/reading/templates.py" />
      <source>{path} is no template. Give a file geodatabase or a GeoPackage with the standard's layers.</source>
      <translation>{path} n’est pas un gabarit. Fournissez une géodatabase fichier ou un GeoPackage contenant les couches de la norme.</translation>
    </message>
    <message>
      <location filename="../layers/styles/analysis.py" />
      <source>Wrong block</source>
      <translation>Mauvais îlot</translation>
    </message>
    <message>
      <location filename="../layers/styles/analysis.py" />
      <source>Wrong side</source>
      <translation>Mauvais côté</translation>
    </message>
    <message>
      <location filename="../layers/styles/analysis.py" />
      <source>Range runs backward</source>
      <translation>Plage inversée</translation>
    </message>
    <message>
      <location filename="../layers/styles/analysis.py" />
      <source>Out of order</source>
      <translation>Hors séquence</translation>
    </message>
    <message>
      <location filename="../layers/styles/analysis.py" />
      <source>Several sides hold it</source>
      <translation>Sur plusieurs côtés</translation>
    </message>
    <message>
      <location filename="../layers/styles/analysis.py" />
      <source>Matched, but crosses another line</source>
      <translation>Concorde, mais croise une autre ligne</translation>
    </message>
    <message>
      <location filename="../layers/styles/analysis.py" />
      <source>Matched</source>
      <translation>Concordants</translation>
    </message>
    <message>
      <location filename="../layers/styles/analysis.py" />
      <source>Street not found</source>
      <translation>Rue introuvable</translation>
    </message>
    <message>
      <location filename="../layers/styles/analysis.py" />
      <source>Other directional</source>
      <translation>Autre orientation</translation>
    </message>
    <message>
      <location filename="../layers/styles/analysis.py" />
      <source>Other street type</source>
      <translation>Autre type de rue</translation>
    </message>
    <message>
      <location filename="../layers/styles/analysis.py" />
      <source>Number in no range</source>
      <translation>Numéro hors de toute plage</translation>
    </message>
    <message>
      <location filename="../layers/styles/analysis.py" />
      <source>Range has the other parity</source>
      <translation>Plage de l’autre parité</translation>
    </message>
    <message>
      <location filename="../layers/styles/analysis.py" />
      <source>Range is in another zone</source>
      <translation>Plage dans une autre zone</translation>
    </message>
    <message>
      <location filename="../layers/styles/analysis.py" />
      <source>No number or no street</source>
      <translation>Sans numéro ou sans rue</translation>
    </message>
    <message>
      <location filename="../layers/styles/analysis.py" />
      <source>Far from all other data</source>
      <translation>Loin de toutes les autres données</translation>
    </message>
    <message>
      <location filename="../layers/styles/analysis.py" />
      <source>No range</source>
      <translation>Aucune plage</translation>
    </message>
    <message>
      <location filename="../layers/styles/analysis.py" />
      <source>{low:,.0f}–{high:,.0f} a mile</source>
      <translation>{low:,.0f}–{high:,.0f} par mille</translation>
    </message>
    <message>
      <location filename="../layers/styles/analysis.py" />
      <source>Over {low:,.0f} a mile</source>
      <translation>Plus de {low:,.0f} par mille</translation>
    </message>
    <message>
      <location filename="../layers/styles/findings.py" />
      <source>Error</source>
      <translation>Erreur</translation>
    </message>
    <message>
      <location filename="../layers/styles/findings.py" />
      <source>Warning</source>
      <translation>Avertissement</translation>
    </message>
    <message>
      <location filename="../layers/styles/findings.py" />
      <source>Notice</source>
      <translation>Avis</translation>
    </message>
    <message>
      <location filename="../layers/styles/findings.py" />
      <source>Excepted</source>
      <translation>En exception</translation>
    </message>
    <message>
      <location filename="../layers/styles/forms.py" />
      <source>It needs a value.</source>
      <translation>Une valeur est requise.</translation>
    </message>
    <message>
      <location filename="../layers/styles/forms.py" />
      <source>This feature needs a value here.</source>
      <translation>Cette entité exige une valeur ici.</translation>
    </message>
    <message>
      <location filename="../layers/styles/forms.py" />
      <source>The least is {limit:g}.</source>
      <translation>Le minimum est {limit:g}.</translation>
    </message>
    <message>
      <location filename="../layers/styles/forms.py" />
      <source>The most is {limit:g}.</source>
      <translation>Le maximum est {limit:g}.</translation>
    </message>
    <message>
      <location filename="../layers/styles/forms.py" />
      <source>It has to have the standard's form.</source>
      <translation>La valeur doit avoir la forme prévue par la norme.</translation>
    </message>
    <message>
      <location filename="../layers/styles/forms.py" />
      <source>It has to be in upper case.</source>
      <translation>La valeur doit être en majuscules.</translation>
    </message>
    <message>
      <location filename="../layers/template_profiles.py" />
      <source>The nearest standard is {standard}. Fields that differ from it: {count:,}.</source>
      <translation>La norme la plus proche est {standard}. Champs qui en diffèrent : {count:,}.</translation>
    </message>
    <message>
      <location filename="../layers/writing/containers.py" />
      <source>Cannot write {path}: the name must end in .gpkg or .gdb.</source>
      <translation>Impossible d’écrire {path} : le nom doit se terminer par .gpkg ou .gdb.</translation>
    </message>
    <message>
      <location filename="../layers/writing/containers.py" />
      <source>Cannot write {path}: it is open for editing. Close it, or choose another name.</source>
      <translation>Impossible d’écrire {path} : il est ouvert en mode édition. Fermez-le ou choisissez un autre nom.</translation>
    </message>
    <message>
      <location filename="../layers/writing/destinations.py" />
      <source>{first} and {second} would both be written to {path}. Choose two files.</source>
      <translation>{first} et {second} seraient tous deux écrits dans {path}. Choisissez deux fichiers.</translation>
    </message>
    <message>
      <location filename="../layers/writing/destinations.py" />
      <source>{path} is an input of this run. Choose another name for the output.</source>
      <translation>{path} est une entrée de ce traitement. Choisissez un autre nom pour la sortie.</translation>
    </message>
    <message>
      <location filename="../layers/writing/existing_geodatabases.py" />
      <source>Cannot write {path}: ArcGIS has it locked. Close it there, or choose another name. If nobody has it open, compact it in ArcGIS Pro, which removes old locks.</source>
      <translation>Impossible d’écrire {path} : ArcGIS l’a verrouillé. Fermez-le dans ArcGIS, ou choisissez un autre nom. Si personne ne l’a ouvert, compactez-le dans ArcGIS Pro, ce qui retire les anciens verrous.</translation>
    </message>
    <message>
      <location filename="../layers/writing/existing_geodatabases.py" />
      <source>Cannot write {path}: it is open in this project. Remove its layers, or choose another name.</source>
      <translation>Impossible d’écrire {path} : il est ouvert dans ce projet. Retirez ses couches, ou choisissez un autre nom.</translation>
    </message>
    <message>
      <location filename="../layers/writing/existing_geodatabases.py" />
      <source>Cannot write {path}: another program changed it meanwhile. Try again.</source>
      <translation>Impossible d’écrire {path} : un autre programme l’a modifié entre-temps. Réessayez.</translation>
    </message>
    <message>
      <location filename="../layers/writing/layer_files.py" />
      <source>QGIS cannot write a layer to a {suffix} file</source>
      <translation>QGIS ne peut pas écrire une couche dans un fichier {suffix}</translation>
    </message>
    <message>
      <location filename="../layers/writing/layer_files.py" />
      <source>not all of the features were written, so the disk may be full</source>
      <translation>les entités n’ont pas toutes été écrites; le disque est peut-être plein</translation>
    </message>
    <message>
      <location filename="../layers/writing/layer_files.py" />
      <source>it is read-only, locked, or not in the format that its name says</source>
      <translation>il est en lecture seule, verrouillé ou dans un autre format que celui qu’indique son nom</translation>
    </message>
    <message>
      <location filename="../layers/writing/output_fields.py" />
      <source>Cannot write “{value}” to {field} in {layer}: the field's type is {type}.</source>
      <translation>Impossible d’écrire « {value} » dans le champ {field} de {layer} : son type est « {type} ».</translation>
    </message>
    <message>
      <location filename="../layers/writing/write_failures.py" />
      <source>feature {fid} has an infinite coordinate, in {layer}. Redraw or delete it</source>
      <translation>l’entité {fid} de {layer} a une coordonnée infinie. Retracez-la ou supprimez-la</translation>
    </message>
    <message>
      <location filename="../model/files.py" />
      <source>If it is open in QGIS or another program, close it.</source>
      <translation>S’il est ouvert dans QGIS ou dans un autre programme, fermez-le.</translation>
    </message>
    <message>
      <location filename="../model/language.py" />
      <source>{label}: {text}</source>
      <translation>{label} : {text}</translation>
    </message>
    <message>
      <location filename="../model/plane.py" />
      <source>The datum transformation chosen in the project cannot be used, perhaps for lack of its grid file: {steps}. Install the grid, or choose another in the project's properties.</source>
      <translation>La transformation de datum choisie dans le projet est inutilisable, peut-être faute de son fichier de grille : {steps}. Installez la grille, ou choisissez une autre transformation dans les propriétés du projet.</translation>
    </message>
    <message>
      <location filename="../model/role_names.py" />
      <source>Road centerlines</source>
      <translation>Axes routiers</translation>
    </message>
    <message>
      <location filename="../model/role_names.py" />
      <source>Address points</source>
      <translation>Points d’adresse</translation>
    </message>
    <message>
      <location filename="../model/role_names.py" />
      <source>Address polygons</source>
      <translation>Polygones d’adresse</translation>
    </message>
    <message>
      <location filename="../model/role_names.py" />
      <source>Street name aliases</source>
      <translation>Noms de rue alternatifs</translation>
    </message>
    <message>
      <location filename="../model/role_names.py" />
      <source>Landmark name parts</source>
      <translation>Parties de noms de points de repère</translation>
    </message>
    <message>
      <location filename="../model/role_names.py" />
      <source>Landmark aliases</source>
      <translation>Noms alternatifs de points de repère</translation>
    </message>
    <message>
      <location filename="../model/role_names.py" />
      <source>PSAP boundaries</source>
      <translation>Limites des CASP</translation>
    </message>
    <message>
      <location filename="../model/role_names.py" />
      <source>Law boundaries</source>
      <translation>Limites des services de police</translation>
    </message>
    <message>
      <location filename="../model/role_names.py" />
      <source>Fire boundaries</source>
      <translation>Limites des services d’incendie</translation>
    </message>
    <message>
      <location filename="../model/role_names.py" />
      <source>EMS boundaries</source>
      <translation>Limites des services d’ambulance</translation>
    </message>
    <message>
      <location filename="../model/role_names.py" />
      <source>Combined service boundaries</source>
      <translation>Limites de services combinées</translation>
    </message>
    <message>
      <location filename="../model/role_names.py" />
      <source>Other service boundaries</source>
      <translation>Limites d’autres services</translation>
    </message>
    <message>
      <location filename="../model/role_names.py" />
      <source>Provisioning boundary</source>
      <translation>Limite d’approvisionnement</translation>
    </message>
    <message>
      <location filename="../model/role_names.py" />
      <source>Emergency service zones</source>
      <translation>Zones de services d’urgence</translation>
    </message>
    <message>
      <location filename="../model/role_names.py" />
      <source>MSAG communities</source>
      <translation>Localités MSAG</translation>
    </message>
    <message>
      <location filename="../model/role_names.py" />
      <source>State boundaries</source>
      <translation>Limites des provinces ou États</translation>
    </message>
    <message>
      <location filename="../model/role_names.py" />
      <source>County boundaries</source>
      <translation>Limites des comtés</translation>
    </message>
    <message>
      <location filename="../model/role_names.py" />
      <source>Municipal boundaries</source>
      <translation>Limites municipales</translation>
    </message>
    <message>
      <location filename="../model/role_names.py" />
      <source>Unincorporated communities</source>
      <translation>Localités non constituées</translation>
    </message>
    <message>
      <location filename="../model/role_names.py" />
      <source>Neighborhoods</source>
      <translation>Quartiers</translation>
    </message>
    <message>
      <location filename="../model/role_names.py" />
      <source>Postal code boundaries</source>
      <translation>Limites des codes postaux</translation>
    </message>
    <message>
      <location filename="../model/role_names.py" />
      <source>Railroads</source>
      <translation>Voies ferrées</translation>
    </message>
    <message>
      <location filename="../model/role_names.py" />
      <source>Streams</source>
      <translation>Cours d’eau</translation>
    </message>
    <message>
      <location filename="../model/role_names.py" />
      <source>Water bodies</source>
      <translation>Plans d’eau</translation>
    </message>
    <message>
      <location filename="../model/role_names.py" />
      <source>Cell sites</source>
      <translation>Sites cellulaires</translation>
    </message>
    <message>
      <location filename="../model/role_names.py" />
      <source>Cell sectors</source>
      <translation>Secteurs cellulaires</translation>
    </message>
    <message>
      <location filename="../model/role_names.py" />
      <source>Mile markers</source>
      <translation>Bornes milliaires</translation>
    </message>
    <message>
      <location filename="../model/role_names.py" />
      <source>Location markers</source>
      <translation>Repères de localisation</translation>
    </message>
    <message>
      <location filename="../model/role_names.py" />
      <source>Hydrants</source>
      <translation>Bornes d’incendie</translation>
    </message>
    <message>
      <location filename="../model/role_names.py" />
      <source>Gates</source>
      <translation>Barrières</translation>
    </message>
    <message>
      <location filename="../model/role_names.py" />
      <source>Parcels</source>
      <translation>Lots</translation>
    </message>
    <message>
      <location filename="../model/role_names.py" />
      <source>Utility service areas</source>
      <translation>Territoires des services publics</translation>
    </message>
    <message>
      <location filename="../model/role_names.py" />
      <source>Bridges</source>
      <translation>Ponts</translation>
    </message>
    <message>
      <location filename="../model/storing.py" />
      <source>“{value}” does not fit the field {field}.</source>
      <translation>« {value} » ne convient pas au champ {field}.</translation>
    </message>
    <message>
      <location filename="../model/storing.py" />
      <source>{field} has no code for “{value}”. Add one to its list of values first.</source>
      <translation>{field} n’a pas de code pour « {value} ». Ajoutez-en d’abord un à sa liste de valeurs.</translation>
    </message>
    <message>
      <location filename="../model/units.py" />
      <source>{} mi</source>
      <translation>{} mi</translation>
    </message>
    <message>
      <location filename="../model/units.py" />
      <source>{} ft</source>
      <translation>{} pi</translation>
    </message>
    <message>
      <location filename="../model/units.py" />
      <source>{} km</source>
      <translation>{} km</translation>
    </message>
    <message>
      <location filename="../model/units.py" />
      <source>{} m</source>
      <translation>{} m</translation>
    </message>
    <message>
      <location filename="../model/units.py" />
      <source>{} sq ft</source>
      <translation>{} pi²</translation>
    </message>
    <message>
      <location filename="../model/units.py" />
      <source>{} m²</source>
      <translation>{} m²</translation>
    </message>
    <message>
      <location filename="../model/wording.py" />
      <source>{names} and {count:,} more</source>
      <translation>{names} et {count:,} de plus</translation>
    </message>
    <message>
      <location filename="../model/wording.py" />
      <source>(withheld)</source>
      <translation>(masqué)</translation>
    </message>
    <message>
      <location filename="../operations/conversion/carrying.py" />
      <source>A stand-in for no value is written as null.</source>
      <translation>Une valeur fictive est écrite comme valeur nulle.</translation>
    </message>
    <message>
      <location filename="../operations/conversion/carrying.py" />
      <source>It may hold telephone numbers or people's names, so it is not copied.</source>
      <translation>Ce champ peut contenir des numéros de téléphone ou des noms de personnes; il n’est donc pas copié.</translation>
    </message>
    <message>
      <location filename="../operations/conversion/carrying.py" />
      <source>{layer} has no field for it.</source>
      <translation>{layer} n’a pas de champ correspondant.</translation>
    </message>
    <message>
      <location filename="../operations/conversion/converter.py" />
      <source>{profile} has no place for any of these layers.</source>
      <translation>{profile} n’a de place pour aucune de ces couches.</translation>
    </message>
    <message>
      <location filename="../operations/conversion/converter.py" />
      <source>The data lies far outside the area of {system}, so it keeps its own coordinate system.</source>
      <translation>Les données sont loin hors du domaine de {system}; elles gardent donc leur propre système de coordonnées.</translation>
    </message>
    <message>
      <location filename="../operations/conversion/converter.py" />
      <source>The standard requires {layer}, and the source has no such layer.</source>
      <translation>La norme exige {layer}, et la source n’a pas cette couche.</translation>
    </message>
    <message>
      <location filename="../operations/conversion/delivery.py" />
      <source>The standard wants the MSAG community here.</source>
      <translation>La norme veut ici la localité MSAG.</translation>
    </message>
    <message>
      <location filename="../operations/conversion/delivery.py" />
      <source>The ID of the road whose range holds the address.</source>
      <translation>L’identifiant de la route dont la plage contient l’adresse.</translation>
    </message>
    <message>
      <location filename="../operations/conversion/details.py" />
      <source>The target has no field for ZIP+4.</source>
      <translation>La cible n’a pas de champ pour le ZIP+4.</translation>
    </message>
    <message>
      <location filename="../operations/conversion/details.py" />
      <source>Taken from the point's position.</source>
      <translation>Valeur tirée de la position du point.</translation>
    </message>
    <message>
      <location filename="../operations/conversion/details.py" />
      <source>Rounded to a whole number, which is all that the field holds.</source>
      <translation>Valeur arrondie à un entier, seul type que le champ accepte.</translation>
    </message>
    <message>
      <location filename="../operations/conversion/details.py" />
      <source>Written anew from its parts.</source>
      <translation>Valeur récrite à partir de ses parties.</translation>
    </message>
    <message>
      <location filename="../operations/conversion/details.py" />
      <source>Joined from the name's parts.</source>
      <translation>Valeur formée à partir des parties du nom.</translation>
    </message>
    <message>
      <location filename="../operations/conversion/exception_fields.py" />
      <source>Marked for an accepted finding.</source>
      <translation>Valeur marquant une anomalie acceptée.</translation>
    </message>
    <message>
      <location filename="../operations/conversion/field_mapping.py" />
      <source>The field map's tab {tab} has no row of system names above its fields.</source>
      <translation>L’onglet {tab} de la table de correspondance n’a pas de ligne de noms de systèmes au-dessus de ses champs.</translation>
    </message>
    <message>
      <location filename="../operations/conversion/field_mapping.py" />
      <source>The field map gives “{field}” for {key}, but the layer {layer} has no such field.</source>
      <translation>La table de correspondance indique « {field} » pour {key}, mais la couche {layer} n’a pas ce champ.</translation>
    </message>
    <message>
      <location filename="../operations/conversion/field_mapping.py" />
      <source>The field map's tab {tab} does not tell which layer {layer} is. Put one of these in its name: {roles}.</source>
      <translation>L’onglet {tab} de la table de correspondance n’indique pas le rôle de la couche {layer}. Mettez l’un de ces mots dans son nom : {roles}.</translation>
    </message>
    <message>
      <location filename="../operations/conversion/filling.py" />
      <source>The constant “{value}” does not fit {field} in {layer}. {problem}</source>
      <translation>La constante « {value} » ne convient pas au champ {field} de {layer}. {problem}</translation>
    </message>
    <message>
      <location filename="../operations/conversion/filling.py" />
      <source>The constant “{value}” takes its place.</source>
      <translation>La constante « {value} » la remplace.</translation>
    </message>
    <message>
      <location filename="../operations/conversion/filling.py" />
      <source>A value that you gave.</source>
      <translation>Une valeur que vous avez fournie.</translation>
    </message>
    <message>
      <location filename="../operations/conversion/filling.py" />
      <source>{layer} needs {field}, and the source has nothing for it. Map a field, or give its value.</source>
      <translation>{layer} exige {field}, et la source n’a rien pour ce champ. Associez un champ, ou indiquez sa valeur.</translation>
    </message>
    <message>
      <location filename="../operations/conversion/filling.py" />
      <source>The source's standard leaves it blank outside a municipality.</source>
      <translation>La norme de la source laisse ce champ vide hors d’une municipalité.</translation>
    </message>
    <message>
      <location filename="../operations/conversion/filling.py" />
      <source>The only value that the standard has.</source>
      <translation>La seule valeur prévue par la norme.</translation>
    </message>
    <message>
      <location filename="../operations/conversion/filling.py" />
      <source>The source has none, so it repeats “{meaning}”.</source>
      <translation>La source n’en a pas; la valeur de « {meaning} » est donc reprise.</translation>
    </message>
    <message>
      <location filename="../operations/conversion/filling.py" />
      <source>The standard's own value for such a feature.</source>
      <translation>La valeur que la norme prévoit pour une telle entité.</translation>
    </message>
    <message>
      <location filename="../operations/conversion/filling.py" />
      <source>The time of this conversion.</source>
      <translation>L’heure de cette conversion.</translation>
    </message>
    <message>
      <location filename="../operations/conversion/filling.py" />
      <source>The URN of the layer's service.</source>
      <translation>L’URN du service de la couche.</translation>
    </message>
    <message>
      <location filename="../operations/conversion/filling.py" />
      <source>Follows from the state.</source>
      <translation>Valeur déduite de la province ou de l’État.</translation>
    </message>
    <message>
      <location filename="../operations/conversion/filling.py" />
      <source>The only value in the rest of the source.</source>
      <translation>La seule valeur dans le reste de la source.</translation>
    </message>
    <message>
      <location filename="../operations/conversion/filling.py" />
      <source>Taken from the polygon of {layer} that it lies in.</source>
      <translation>Valeur tirée du polygone de {layer} où se trouve l’entité.</translation>
    </message>
    <message>
      <location filename="../operations/conversion/fitting.py" />
      <source>The target's list of values has nothing that means the same.</source>
      <translation>La liste de valeurs de la cible n’a rien d’équivalent.</translation>
    </message>
    <message>
      <location filename="../operations/conversion/fitting.py" />
      <source>It is longer than {width} characters.</source>
      <translation>La valeur dépasse {width} caractères.</translation>
    </message>
    <message>
      <location filename="../operations/conversion/fitting.py" />
      <source>It is not of the field's type, {type}.</source>
      <translation>La valeur n’est pas du type du champ, « {type} ».</translation>
    </message>
    <message>
      <location filename="../operations/conversion/given_values.py" />
      <source>“{entry}” is not a field and its value, such as ESS_ID=40.</source>
      <translation>« {entry} » n’est pas un champ suivi de sa valeur, comme ESS_ID=40.</translation>
    </message>
    <message>
      <location filename="../operations/conversion/given_values.py" />
      <source>{profile} has no field {field}.</source>
      <translation>{profile} n’a pas de champ {field}.</translation>
    </message>
    <message>
      <location filename="../operations/conversion/highway_aliases.py" />
      <source>A highway's alias is added in the standard's form.</source>
      <translation>Le nom alternatif d’une route numérotée est ajouté dans la forme prévue par la norme.</translation>
    </message>
    <message>
      <location filename="../operations/conversion/numbers.py" />
      <source>Its leading zero makes it another address, and is written as the number's prefix.</source>
      <translation>Son zéro initial en fait une autre adresse, et s’écrit comme préfixe du numéro.</translation>
    </message>
    <message>
      <location filename="../operations/conversion/numbers.py" />
      <source>A number field cannot hold its leading zero.</source>
      <translation>Un champ numérique ne peut pas conserver le zéro initial.</translation>
    </message>
    <message>
      <location filename="../operations/conversion/numbers.py" />
      <source>It means “no addresses”, and is written as 0.</source>
      <translation>La valeur signifie « aucune adresse » et s’écrit 0.</translation>
    </message>
    <message>
      <location filename="../operations/conversion/numbers.py" />
      <source>A side with no range is written as 0 to 0.</source>
      <translation>Un côté sans plage s’écrit de 0 à 0.</translation>
    </message>
    <message>
      <location filename="../operations/conversion/numbers.py" />
      <source>The side is a neighbor's, which the target cannot mark. Its range is written as 0 to 0.</source>
      <translation>Le côté relève d’un voisin, ce que la cible ne peut pas indiquer. Sa plage s’écrit de 0 à 0.</translation>
    </message>
    <message>
      <location filename="../operations/conversion/numbers.py" />
      <source>Derived from the ends of the range.</source>
      <translation>Valeur déduite des bornes de la plage.</translation>
    </message>
    <message>
      <location filename="../operations/conversion/numbers.py" />
      <source>The target has no field for parity, and the ends of the range say something else.</source>
      <translation>La cible n’a pas de champ de parité, et les bornes de la plage indiquent autre chose.</translation>
    </message>
    <message>
      <location filename="../operations/conversion/numbers.py" />
      <source>The end of a range is a whole number, so its suffix is left out.</source>
      <translation>La borne d’une plage est un nombre entier; son suffixe est donc écarté.</translation>
    </message>
    <message>
      <location filename="../operations/conversion/planning.py" />
      <source>{profile} has no layer for {role}.</source>
      <translation>{profile} n’a pas de couche pour le rôle « {role} ».</translation>
    </message>
    <message>
      <location filename="../operations/conversion/planning.py" />
      <source>It, or the feature that it belongs to, is out of scope, which the target cannot mark.</source>
      <translation>L’entité, ou celle à laquelle elle appartient, est hors portée, ce que la cible ne peut pas indiquer.</translation>
    </message>
    <message>
      <location filename="../operations/conversion/planning.py" />
      <source>Its areas for {role} are left out, since {layer} has them.</source>
      <translation>Ses surfaces pour le rôle « {role} » sont écartées, puisque {layer} les contient.</translation>
    </message>
    <message>
      <location filename="../operations/conversion/planning.py" />
      <source>{profile} does not accept a combined layer of services.</source>
      <translation>{profile} n’accepte pas de couche combinée de services.</translation>
    </message>
    <message>
      <location filename="../operations/conversion/planning.py" />
      <source>Its areas and names are in {layer}; its other values are not.</source>
      <translation>Ses surfaces et ses noms sont dans {layer}, mais pas ses autres valeurs.</translation>
    </message>
    <message>
      <location filename="../operations/conversion/point_links.py" />
      <source>The segment and the side whose range holds the address.</source>
      <translation>Le tronçon et le côté dont la plage contient l’adresse.</translation>
    </message>
    <message>
      <location filename="../operations/conversion/reprojection.py" />
      <source>{layer} cannot be reprojected: its coordinate system is missing or wrong. Assign the right one.</source>
      <translation>Impossible de reprojeter {layer} : son système de coordonnées est manquant ou erroné. Assignez le bon.</translation>
    </message>
    <message>
      <location filename="../operations/conversion/reprojection.py" />
      <source>{layer} has coordinates that cannot be put into {system}. Validate it to find the feature.</source>
      <translation>{layer} a des coordonnées impossibles à convertir en {system}. Validez la couche pour trouver l’entité.</translation>
    </message>
    <message>
      <location filename="../operations/conversion/reprojection.py" />
      <source>the transformation chosen in the project, {steps}</source>
      <translation>la transformation choisie dans le projet, {steps}</translation>
    </message>
    <message>
      <location filename="../operations/conversion/reprojection.py" />
      <source>Reprojected from {source} to {target} by: {steps}.</source>
      <translation>Reprojection de {source} vers {target} par : {steps}.</translation>
    </message>
    <message>
      <location filename="../operations/conversion/scoping.py" />
      <source>It is out of scope in the source.</source>
      <translation>L’entité est hors portée dans la source.</translation>
    </message>
    <message>
      <location filename="../operations/conversion/scoping.py" />
      <source>It only repeats the effective date, and is written as null.</source>
      <translation>La valeur ne fait que répéter la date d’entrée en vigueur, et s’écrit comme valeur nulle.</translation>
    </message>
    <message>
      <location filename="../operations/conversion/services.py" />
      <source>Written as the target's URN for the same service.</source>
      <translation>Valeur remplacée par l’URN de la cible pour le même service.</translation>
    </message>
    <message>
      <location filename="../operations/conversion/stand_ins.py" />
      <source>{field} in {layer} holds “{value}”, which only stands in for your agency. Nothing was exported. Convert the data again, and give the agency.</source>
      <translation>{field} dans {layer} contient « {value} », qui ne fait que tenir lieu de votre organisme. Rien n’a été exporté. Convertissez les données de nouveau, en indiquant l’organisme.</translation>
    </message>
    <message>
      <location filename="../operations/conversion/streets.py" />
      <source>A part of the street's name has no field or legal value of its own, and is kept in the name field.</source>
      <translation>Une partie du nom de la rue n’a ni champ ni valeur autorisée qui lui soit propre; elle reste dans le champ du nom.</translation>
    </message>
    <message>
      <location filename="../operations/conversion/streets.py" />
      <source>Derived from the street's name. It has to be the MSAG's spelling: compare the two.</source>
      <translation>Valeur déduite du nom de la rue. Elle doit suivre la graphie du MSAG : comparez les deux.</translation>
    </message>
    <message>
      <location filename="../operations/conversion/submission.py" />
      <source>It, or the feature that it belongs to, is out of scope.</source>
      <translation>L’entité, ou celle à laquelle elle appartient, est hors portée.</translation>
    </message>
    <message>
      <location filename="../operations/conversion/submission.py" />
      <source>A telephone number is taken out of the text.</source>
      <translation>Un numéro de téléphone est retiré du texte.</translation>
    </message>
    <message>
      <location filename="../operations/conversion/target_ids.py" />
      <source>Made from the feature's place and address.</source>
      <translation>Identifiant créé à partir de la position et de l’adresse de l’entité.</translation>
    </message>
    <message>
      <location filename="../operations/conversion/target_ids.py" />
      <source>Rewritten in the standard's form.</source>
      <translation>Identifiant récrit dans la forme prévue par la norme.</translation>
    </message>
    <message>
      <location filename="../operations/conversion/target_ids.py" />
      <source>Another feature has this ID, so it gets a new one.</source>
      <translation>Une autre entité a cet identifiant; celle-ci en reçoit donc un nouveau.</translation>
    </message>
    <message>
      <location filename="../operations/conversion/target_ids.py" />
      <source>No agency is known for the IDs. Give the agency, and convert again.</source>
      <translation>Aucun organisme n’est connu pour les identifiants. Indiquez l’organisme, et convertissez de nouveau.</translation>
    </message>
    <message>
      <location filename="../operations/conversion/target_ids.py" />
      <source>No ID of the form {form} fits {field} in {layer}. Give id_agency under settings.</source>
      <translation>Aucun identifiant de la forme {form} ne tient dans le champ {field} de {layer}. Indiquez id_agency sous settings.</translation>
    </message>
    <message>
      <location filename="../operations/conversion/target_ids.py" />
      <source>The feature's own ID.</source>
      <translation>L’identifiant de l’entité elle-même.</translation>
    </message>
    <message>
      <location filename="../operations/conversion/template.py" />
      <source>The profile {name} has no schema to write. Choose a standard, or a file that extends one.</source>
      <translation>Le profil {name} n’a pas de schéma à écrire. Choisissez une norme, ou un fichier qui en étend une.</translation>
    </message>
    <message>
      <location filename="../operations/conversion/times.py" />
      <source>Times are rounded to the second, and a bare date gets the standard's time of day.</source>
      <translation>Les heures sont arrondies à la seconde, et une date sans heure reçoit l’heure prévue par la norme.</translation>
    </message>
    <message>
      <location filename="../operations/conversion/withholding.py" />
      <source>It marks the access to an address that has another point, and only one is sent.</source>
      <translation>Le point marque l’accès à une adresse qui a un autre point, et un seul est envoyé.</translation>
    </message>
    <message>
      <location filename="../operations/conversion/withholding.py" />
      <source>It has no addresses, and is a trail or has no name.</source>
      <translation>La route n’a pas d’adresses, et c’est un sentier ou elle n’a pas de nom.</translation>
    </message>
    <message>
      <location filename="../operations/dissolve.py" />
      <source>{problem} Shorten it in the zones, or choose another standard.</source>
      <translation>{problem} Raccourcissez la valeur dans les zones, ou choisissez une autre norme.</translation>
    </message>
    <message>
      <location filename="../operations/editing/missing_ids.py" />
      <source>The standard's IDs name the agency, and {layer} does not say which it is. Give it as AGENCY.</source>
      <translation>Les identifiants de la norme nomment l’organisme, et {layer} ne l’indique pas. Fournissez-le dans AGENCY.</translation>
    </message>
    <message>
      <location filename="../operations/editing/names.py" />
      <source>{layer} is not a layer with street names.</source>
      <translation>{layer} n’est pas une couche avec des noms de rues.</translation>
    </message>
    <message>
      <location filename="../operations/editing/names.py" />
      <source>{layer} has no field {field}.</source>
      <translation>{layer} n’a pas de champ {field}.</translation>
    </message>
    <message>
      <location filename="../operations/editing/names.py" />
      <source>{field} seems to hold telephone numbers or people's names.</source>
      <translation>{field} semble contenir des numéros de téléphone ou des noms de personnes.</translation>
    </message>
    <message>
      <location filename="../operations/editing/names.py" />
      <source>No field of whole street names or addresses was recognized in {layer}. Give it as FIELD.</source>
      <translation>Aucun champ de noms de rues ou d’adresses complets n’a été reconnu dans {layer}. Indiquez-le dans FIELD.</translation>
    </message>
    <message>
      <location filename="../operations/editing/parity.py" />
      <source>No left and right address ranges were recognized in {layer}. A profile file can name the fields.</source>
      <translation>Aucune plage d’adresses de gauche et de droite n’a été reconnue dans {layer}. Un fichier de profil peut nommer les champs.</translation>
    </message>
    <message>
      <location filename="../operations/editing/parity.py" />
      <source>The standard {name} has no field for parity.</source>
      <translation>La norme {name} n’a pas de champ de parité.</translation>
    </message>
    <message>
      <location filename="../operations/editing/parity.py" />
      <source>{field} cannot hold a parity, because it is not a text field.</source>
      <translation>{field} ne peut pas contenir une parité, car ce n’est pas un champ de texte.</translation>
    </message>
    <message>
      <location filename="../operations/splits.py" />
      <source>There is no boundary layer with the role “{role}”. The data has: {roles}.</source>
      <translation>Aucune couche de limites n’a le rôle « {role} ». Rôles présents : {roles}.</translation>
    </message>
    <message>
      <location filename="../operations/splits.py" />
      <source>none</source>
      <translation>aucun</translation>
    </message>
    <message>
      <location filename="../operations/splits.py" />
      <source>The roads cannot be split: {reason}.</source>
      <translation>Impossible de scinder les routes : {reason}.</translation>
    </message>
    <message>
      <location filename="../operations/templates/template_profile.py" />
      <source>None of the template's layers was recognized as roads, addresses or a boundary: {layers}.</source>
      <translation>Aucune couche du gabarit n’a été reconnue comme des routes, des adresses ou des limites : {layers}.</translation>
    </message>
    <message>
      <location filename="../operations/templates/template_profile.py" />
      <source>These layers got no role, and are not checked: {layers}.</source>
      <translation>Ces couches n’ont reçu aucun rôle et ne sont pas vérifiées : {layers}.</translation>
    </message>
    <message>
      <location filename="../operations/templates/template_profile.py" />
      <source>These fields of {layer} got no meaning, so only their types and values are checked: {fields}.</source>
      <translation>Ces champs de {layer} n’ont reçu aucune signification; seuls leurs types et leurs valeurs sont donc vérifiés : {fields}.</translation>
    </message>
    <message>
      <location filename="../operations/versions/differences.py" />
      <source>drawn</source>
      <translation>tracée</translation>
    </message>
    <message>
      <location filename="../operations/versions/differences.py" />
      <source>erased</source>
      <translation>effacée</translation>
    </message>
    <message>
      <location filename="../operations/versions/differences.py" />
      <source>reversed, and reshaped by up to {meters:,.1f} m</source>
      <translation>inversée et remodelée d’au plus {meters:,.1f} m</translation>
    </message>
    <message>
      <location filename="../operations/versions/differences.py" />
      <source>reversed</source>
      <translation>inversée</translation>
    </message>
    <message>
      <location filename="../operations/versions/differences.py" />
      <source>moved by {meters:,.1f} m</source>
      <translation>déplacée de {meters:,.1f} m</translation>
    </message>
    <message>
      <location filename="../operations/versions/differences.py" />
      <source>reshaped by up to {meters:,.1f} m</source>
      <translation>remodelée d’au plus {meters:,.1f} m</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/address_density.py" />
      <source>Measure address density</source>
      <translation>Mesurer la densité d’adresses</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/address_density.py" />
      <source>Copies the roads and adds the fields of Arizona's address density check. A side's density is (high - low + 1) divided by the segment's length in miles.</source>
      <translation>Copie les routes et ajoute les champs du contrôle de densité d’adresses de l’Arizona. La densité d’un côté est (plus grand - plus petit + 1) divisé par la longueur du tronçon en milles.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/address_density.py" />
      <source>A very high density points to an extra digit, or to a short segment with a whole block's range. It says nothing about roads that are addressed by milepost.</source>
      <translation>Une densité très élevée révèle un chiffre en trop, ou un tronçon court qui a la plage de tout un îlot. Elle ne dit rien des routes numérotées selon les bornes milliaires.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/address_density.py" />
      <source>Suspect above (addresses a mile)</source>
      <translation>Suspecte au-delà de (adresses par mille)</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/address_density.py" />
      <source>For the style and the report. The default is the profile's max_addresses_per_mile, usually 2,000.</source>
      <translation>Pour le style et le rapport. Par défaut, le max_addresses_per_mile du profil, habituellement 2 000.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/address_density.py" />
      <source>Address density</source>
      <translation>Densité d’adresses</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/address_density.py" />
      <source>The roads with ADDMIN_L, ADDMAX_L, ADDMIN_R, ADDMAX_R, ADDDENS_L, ADDDENS_R, LEN_MI and LRDensDiff.</source>
      <translation>Les routes avec ADDMIN_L, ADDMAX_L, ADDMIN_R, ADDMAX_R, ADDDENS_L, ADDDENS_R, LEN_MI et LRDensDiff.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/address_density.py" />
      <source>A histogram of the densities, and the densest segments.</source>
      <translation>Un histogramme des densités, et les tronçons les plus denses.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/address_density.py" />
      <source>THRESHOLD must be above 0.</source>
      <translation>THRESHOLD doit être supérieur à 0.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/address_density.py" />
      <source>Segments above {threshold:,.0f} addresses a mile: {count:,}.</source>
      <translation>Tronçons de plus de {threshold:,.0f} adresses par mille : {count:,}.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/apply_fixes.py" />
      <source>Apply fixes to a copy</source>
      <translation>Appliquer les corrections à une copie</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/apply_fixes.py" />
      <source>Checks the data, makes the fixes that the findings offer, and writes every layer to a new GeoPackage. The input is not changed. Each changed feature gets a new date of update.</source>
      <translation>Vérifie les données, apporte les corrections que proposent les anomalies et écrit chaque couche dans un nouveau GeoPackage. L’entrée n’est pas modifiée. Chaque entité modifiée reçoit une nouvelle date de mise à jour.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/apply_fixes.py" />
      <source>Safe fixes need no judgment, such as removing a stray space, and never change an existing ID. The level “review” also makes the fix of any other finding where one reading is clearly the best. Read the table of changes before you use the copy.</source>
      <translation>Les corrections sûres, comme le retrait d’une espace superflue, ne demandent aucun jugement et ne changent jamais un identifiant existant. Le niveau « review » applique aussi la correction de toute autre anomalie pour laquelle une interprétation l’emporte nettement. Lisez la table des modifications avant d’utiliser la copie.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/apply_fixes.py" />
      <source>Each fix is tried first, under all the rules. One that would add an error, leave an address without its road, part roads that meet, spoil a geometry or leave a dependent field out of date is not made.</source>
      <translation>Chaque correction est d’abord mise à l’essai, avec toutes les règles. Elle n’est pas appliquée si elle devait ajouter une erreur, priver une adresse de sa route, séparer des routes qui se rejoignent, abîmer une géométrie ou laisser périmé un champ dépendant.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/apply_fixes.py" />
      <source>Rules</source>
      <translation>Règles</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/apply_fixes.py" />
      <source>The rules whose findings are fixed, such as “attribute,range.parity”. Empty for all.</source>
      <translation>Les règles dont les anomalies sont corrigées, par exemple « attribute,range.parity ». Vide pour toutes.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/apply_fixes.py" />
      <source>Fixes to make</source>
      <translation>Corrections à apporter</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/apply_fixes.py" />
      <source>“safe” makes only the fixes that need no judgment. “review” makes the others too.</source>
      <translation>« safe » n’apporte que les corrections qui ne demandent aucun jugement. « review » apporte aussi les autres.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/apply_fixes.py" />
      <source>Exceptions</source>
      <translation>Exceptions</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/apply_fixes.py" />
      <source>A GeoPackage of accepted findings, which are left as they are.</source>
      <translation>Un GeoPackage d’anomalies acceptées, qui sont laissées telles quelles.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/apply_fixes.py" />
      <source>Fixed copy</source>
      <translation>Copie corrigée</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/apply_fixes.py" />
      <source>GeoPackages (*.gpkg)</source>
      <translation>GeoPackages (*.gpkg)</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/apply_fixes.py" />
      <source>All the layers, with the fixes made.</source>
      <translation>Toutes les couches, une fois corrigées.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/apply_fixes.py" />
      <source>Changes</source>
      <translation>Modifications</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/apply_fixes.py" />
      <source>A row for each value or geometry that changed, with what it was before and what the fix achieved.</source>
      <translation>Une ligne par valeur ou géométrie modifiée, avec son état antérieur et l’effet de la correction.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/apply_fixes.py" />
      <source>Fixes not made</source>
      <translation>Corrections non appliquées</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/apply_fixes.py" />
      <source>A row for each finding whose fix was not made, with the reason.</source>
      <translation>Une ligne par anomalie dont la correction n’a pas été appliquée, avec le motif.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/apply_fixes.py" />
      <source>Findings fixed</source>
      <translation>Anomalies corrigées</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/apply_fixes.py" />
      <source>Findings whose fix was not made</source>
      <translation>Anomalies dont la correction n’a pas été appliquée</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/apply_fixes.py" />
      <source>{rule}: {count:,} fixed</source>
      <translation>{rule} : {count:,} corrigée(s)</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/apply_fixes.py" />
      <source>{rule}: {count:,} not fixed. {reason}</source>
      <translation>{rule} : {count:,} non corrigée(s). {reason}</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/apply_fixes.py" />
      <source>Fixed: {fixed:,}. Left in the copy: {error:,} errors, {warning:,} warnings and {notice:,} notices.</source>
      <translation>Corrigées : {fixed:,}. Restent dans la copie : {error:,} erreur(s), {warning:,} avertissement(s) et {notice:,} avis.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/assign_ids.py" />
      <source>Assign IDs</source>
      <translation>Attribuer des identifiants</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/assign_ids.py" />
      <source>Copies a layer, and gives an ID to each feature that has none, in the layer's own style or else the standard's. The ID field is added if it is missing.</source>
      <translation>Copie une couche et attribue un identifiant à chaque entité qui n’en a pas, dans le style de la couche ou, à défaut, celui de la norme. Le champ d’identifiant est ajouté s’il manque.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/assign_ids.py" />
      <source>An ID that a feature has is never changed, even if it is wrong or used twice. No new ID is one that the layer has, or that the earlier version had.</source>
      <translation>L’identifiant d’une entité n’est jamais modifié, même s’il est erroné ou utilisé deux fois. Aucun nouvel identifiant ne reprend l’un de ceux de la couche ou de la version antérieure.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/assign_ids.py" />
      <source>Agency</source>
      <translation>Organisme</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/assign_ids.py" />
      <source>As the standard's IDs name it, such as “county.example.gov”. Empty for each feature's own agency.</source>
      <translation>Tel que le nomment les identifiants de la norme, par exemple « county.example.gov ». Vide pour l’organisme propre à chaque entité.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/assign_ids.py" />
      <source>ID field</source>
      <translation>Champ d’identifiant</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/assign_ids.py" />
      <source>Empty for the standard's, or in local data for the one that is recognized.</source>
      <translation>Vide pour celui de la norme ou, dans des données locales, pour celui qui est reconnu.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/assign_ids.py" />
      <source>Earlier version</source>
      <translation>Version antérieure</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/assign_ids.py" />
      <source>A data set whose IDs must not be given out again.</source>
      <translation>Un jeu de données dont les identifiants ne doivent pas être réattribués.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/assign_ids.py" />
      <source>{field}: {count:,} of {total:,} features got an ID.</source>
      <translation>{field} : entités ayant reçu un identifiant : {count:,} sur {total:,}.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/build_msag.py" />
      <source>Build an MSAG from the map</source>
      <translation>Produire un MSAG à partir de la carte</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/build_msag.py" />
      <source>Makes an MSAG from the road ranges, or from the primary address points as Tennessee does. It has a row for each stretch of a street in one ESN and community, under the street's legacy name.</source>
      <translation>Produit un MSAG à partir des plages des routes, ou des points d’adresse principaux comme le fait le Tennessee. Il compte une ligne par portion de rue située dans un même ESN et une même localité, sous le nom hérité de la rue.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/build_msag.py" />
      <source>MSAG</source>
      <translation>MSAG</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/build_msag.py" />
      <source>Built {count:,} rows from {layer}.</source>
      <translation>{count:,} lignes produites à partir de {layer}.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/build_msag.py" />
      <source>Rows with no ESN or no community, because the map has none there: {count:,}.</source>
      <translation>Lignes sans ESN ou sans localité, parce que la carte n’en a pas à cet endroit : {count:,}.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/compare_msag.py" />
      <source>Compare the MSAG with the map</source>
      <translation>Comparer le MSAG à la carte</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/compare_msag.py" />
      <source>Compares the MSAG with the road ranges, or with the primary address points, in both directions. It lists the numbers that only one of them has, those that they put in different ESNs or communities, and MSAG rows that overlap.</source>
      <translation>Compare le MSAG aux plages des routes, ou aux points d’adresse principaux, dans les deux sens. Énumère les numéros qui ne figurent que dans l’un des deux, ceux qu’ils placent dans des ESN ou des localités qui diffèrent, et les lignes du MSAG qui se chevauchent.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/compare_msag.py" />
      <source>Compared MSAG rows</source>
      <translation>Lignes du MSAG comparées</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/compare_msag.py" />
      <source>Compared map ranges</source>
      <translation>Plages de la carte comparées</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/compare_msag.py" />
      <source>The other direction: a row for each road side or primary address.</source>
      <translation>L’autre sens : une ligne par côté de route ou adresse principale.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/compare_versions.py" />
      <source>Earlier road centerlines</source>
      <translation>Axes routiers antérieurs</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/compare_versions.py" />
      <source>Earlier address points</source>
      <translation>Points d’adresse antérieurs</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/compare_versions.py" />
      <source>Compare with an earlier version</source>
      <translation>Comparer à une version antérieure</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/compare_versions.py" />
      <source>Lists the features that were added, removed or changed since an earlier version, finds IDs that changed or were used again, and shows which findings are new or resolved and how the match rates moved.</source>
      <translation>Énumère les entités ajoutées, supprimées ou modifiées depuis une version antérieure, trouve les identifiants modifiés ou réutilisés, et montre les anomalies nouvelles ou résolues ainsi que l’évolution des taux de concordance.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/compare_versions.py" />
      <source>A feature is recognized by its place and its address or name, so the versions may differ in their IDs, order, format, coordinate system and schema. Values of telephone and owner fields are never shown.</source>
      <translation>Une entité est reconnue par sa position et par son adresse ou son nom; les versions peuvent donc différer par leurs identifiants, leur ordre, leur format, leur système de coordonnées et leur schéma. Les valeurs des champs de téléphone et de propriétaire ne sont jamais affichées.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/compare_versions.py" />
      <source>Earlier data set</source>
      <translation>Jeu de données antérieur</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/compare_versions.py" />
      <source>The version to compare with, such as the last submission.</source>
      <translation>La version à laquelle comparer, comme la dernière soumission.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/compare_versions.py" />
      <source>Takes the place of that layer in the earlier set.</source>
      <translation>Remplace cette couche du jeu de données antérieur.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/compare_versions.py" />
      <source>The field whose values must last, in each layer that has it. Empty for the one that is recognized.</source>
      <translation>Le champ dont les valeurs doivent rester stables, dans chaque couche qui le possède. Vide pour celui qui est reconnu.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/compare_versions.py" />
      <source>The rules whose findings are compared, such as “range,address”. Empty for all.</source>
      <translation>Les règles dont les anomalies sont comparées, par exemple « range,address ». Vide pour toutes.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/compare_versions.py" />
      <source>Added features</source>
      <translation>Entités ajoutées</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/compare_versions.py" />
      <source>A point on each feature that only the current version has.</source>
      <translation>Un point sur chaque entité qui ne figure que dans la version actuelle.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/compare_versions.py" />
      <source>Removed features</source>
      <translation>Entités supprimées</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/compare_versions.py" />
      <source>A point on each feature that only the earlier version has.</source>
      <translation>Un point sur chaque entité qui ne figure que dans la version antérieure.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/compare_versions.py" />
      <source>Changed features</source>
      <translation>Entités modifiées</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/compare_versions.py" />
      <source>A point for each changed value, with what it was and is.</source>
      <translation>Un point par valeur modifiée, avec l’ancienne et la nouvelle valeur.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/compare_versions.py" />
      <source>ID findings</source>
      <translation>Anomalies d’identifiants</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/compare_versions.py" />
      <source>The IDs that changed or were used again.</source>
      <translation>Les identifiants modifiés ou réutilisés.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/compare_versions.py" />
      <source>One page to read, print or send.</source>
      <translation>Une page à lire, à imprimer ou à envoyer.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/compare_versions.py" />
      <source>Every change, and every new and resolved finding.</source>
      <translation>Chaque modification, et chaque anomalie nouvelle ou résolue.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/compare_versions.py" />
      <source>The counts, for scripts.</source>
      <translation>Les décomptes, pour les scripts.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/compare_versions.py" />
      <source>Features added</source>
      <translation>Nombre d’entités ajoutées</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/compare_versions.py" />
      <source>Features removed</source>
      <translation>Nombre d’entités supprimées</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/compare_versions.py" />
      <source>Features changed</source>
      <translation>Nombre d’entités modifiées</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/compare_versions.py" />
      <source>Whether the two ID rules found no error</source>
      <translation>Absence d’erreur selon les deux règles d’identifiants</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/compare_versions.py" />
      <source>Give the earlier version: a data set, or its roads or address points.</source>
      <translation>Fournissez la version antérieure : un jeu de données, ou ses routes ou ses points d’adresse.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/compare_versions.py" />
      <source>Added: {added:,}. Removed: {removed:,}. Changed: {changed:,}. ID findings: {findings:,}.</source>
      <translation>Ajoutées : {added:,}. Supprimées : {removed:,}. Modifiées : {changed:,}. Anomalies d’identifiants : {findings:,}.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/compare_versions.py" />
      <source>Findings of the other rules: {new:,} new, {resolved:,} resolved.</source>
      <translation>Anomalies des autres règles : {new:,} nouvelle(s), {resolved:,} résolue(s).</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/convert.py" />
      <source>It is written where the data has none, or one that the standard does not allow.</source>
      <translation>La valeur est écrite là où les données n’en ont pas, ou en ont une que la norme n’autorise pas.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/convert.py" />
      <source>Your agency</source>
      <translation>Votre organisme</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/convert.py" />
      <source>Its domain name, such as gis.example.org. It is written in every feature and in new IDs.</source>
      <translation>Son nom de domaine, comme gis.example.org. Il est écrit dans chaque entité et dans les nouveaux identifiants.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/convert.py" />
      <source>Country</source>
      <translation>Pays</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/convert.py" />
      <source>US or CA. Empty derives it from the state.</source>
      <translation>US ou CA. Vide pour le déduire de l’État ou de la province.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/convert.py" />
      <source>State or province (two letters)</source>
      <translation>État ou province (deux lettres)</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/convert.py" />
      <source>Name of the county</source>
      <translation>Nom du comté</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/convert.py" />
      <source>Convert to a standard</source>
      <translation>Convertir vers une norme</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/convert.py" />
      <source>Writes local data, or data in any standard, in the schema of the target. Names are spelled out or abbreviated, whole names and addresses are parsed, codes and IDs are translated, parity and legacy names are derived, and the layers are reprojected. The input is not changed.</source>
      <translation>Écrit des données locales, ou conformes à n’importe quelle norme, dans le schéma de la cible. Les noms sont écrits au long ou abrégés, les noms et adresses complets sont décomposés, les codes et identifiants sont transposés, la parité et les noms hérités sont déduits, et les couches sont reprojetées. L’entrée n’est pas modifiée.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/convert.py" />
      <source>The table of losses lists what the target has no place for, and every value that was changed or filled in. Give what the data lacks, such as the agency, state and county; the log asks for what is missing.</source>
      <translation>La table des pertes énumère ce qui n’a pas de place dans la cible, et chaque valeur modifiée ou remplie. Indiquez ce qui manque aux données, comme l’organisme, l’État et le comté; le journal demande ce qui manque encore.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/convert.py" />
      <source>Convert to</source>
      <translation>Convertir vers</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/convert.py" />
      <source>The standard to write.</source>
      <translation>La norme à écrire.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/convert.py" />
      <source>Other values</source>
      <translation>Autres valeurs</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/convert.py" />
      <source>For fields that the data leaves blank, such as ESS_ID=40; Inc_Muni=Unincorporated.</source>
      <translation>Pour les champs que les données laissent vides, par exemple ESS_ID=40; Inc_Muni=Unincorporated.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/convert.py" />
      <source>District name in IDs</source>
      <translation>Nom du district dans les identifiants</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/convert.py" />
      <source>Such as KNOX in Tennessee. Empty derives it from the county or the agency.</source>
      <translation>Par exemple KNOX au Tennessee. Vide pour le déduire du comté ou de l’organisme.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/convert.py" />
      <source>Profile file of the target</source>
      <translation>Fichier de profil de la cible</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/convert.py" />
      <source>A YAML file with what your own codes mean, and with values that you give every time.</source>
      <translation>Un fichier YAML qui donne le sens de vos propres codes et les valeurs que vous fournissez chaque fois.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/convert.py" />
      <source>Field-mapping spreadsheet</source>
      <translation>Classeur de correspondance des champs</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/convert.py" />
      <source>A tab for each layer: the standard's fields in the first column, and a column for each system's own.</source>
      <translation>Un onglet par couche : les champs de la norme dans la première colonne, et une colonne pour ceux de chaque système.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/convert.py" />
      <source>Further data sets to append</source>
      <translation>Autres jeux de données à ajouter</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/convert.py" />
      <source>Each is recognized by itself. IDs stay unique.</source>
      <translation>Chacun est reconnu séparément. Les identifiants restent uniques.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/convert.py" />
      <source>Service boundaries</source>
      <translation>Limites des services</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/convert.py" />
      <source>Whether law, fire and EMS each get a layer, or share one.</source>
      <translation>Indique si la police, les incendies et les ambulances ont chacun leur couche ou en partagent une.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/convert.py" />
      <source>Converted data</source>
      <translation>Données converties</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/convert.py" />
      <source>A name that ends in .gpkg or .gdb.</source>
      <translation>Un nom qui se termine par .gpkg ou .gdb.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/convert.py" />
      <source>Fill in {inputs}, and convert again.</source>
      <translation>Remplissez {inputs}, et convertissez de nouveau.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/create_profile.py" />
      <source>Create a profile from a template</source>
      <translation>Créer un profil à partir d’un gabarit</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/create_profile.py" />
      <source>Reads the layers, fields, types, widths, required fields and lists of values of your state's template, and writes them as changes to the nearest built-in standard. Give the result as PROFILE_FILE.</source>
      <translation>Lit les couches, champs, types, longueurs, champs obligatoires et listes de valeurs du gabarit de votre État, et les écrit sous forme de modifications à la norme intégrée la plus proche. Fournissez le résultat dans PROFILE_FILE.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/create_profile.py" />
      <source>A template holds no rules beyond its schema, so those stay the built-in standard's. The log and the top of the file list what could not be placed.</source>
      <translation>Un gabarit ne contient aucune règle au-delà de son schéma; les règles restent donc celles de la norme intégrée. Le journal et le début du fichier énumèrent ce qui n’a pas pu être associé.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/create_profile.py" />
      <source>Template</source>
      <translation>Gabarit</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/create_profile.py" />
      <source>A file geodatabase or a GeoPackage, zipped or not. Its features are not read.</source>
      <translation>Une géodatabase fichier ou un GeoPackage, dans un zip ou non. Ses entités ne sont pas lues.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/create_profile.py" />
      <source>Profile</source>
      <translation>Profil</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/create_profile.py" />
      <source>Profiles (*.yaml)</source>
      <translation>Profils (*.yaml)</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/create_profile.py" />
      <source>A short text file that you can edit.</source>
      <translation>Un court fichier texte que vous pouvez modifier.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/create_template.py" />
      <source>Create an empty template</source>
      <translation>Créer un gabarit vide</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/create_template.py" />
      <source>Writes every layer of a standard, with no features, to a GeoPackage or a file geodatabase. The fields have the standard's types, widths, aliases and lists of values.</source>
      <translation>Écrit chaque couche d’une norme, sans entités, dans un GeoPackage ou une géodatabase fichier. Les champs ont les types, longueurs, alias et listes de valeurs de la norme.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/create_template.py" />
      <source>In QGIS the forms have drop-downs. Those of a GeoPackage also warn of a missing or malformed value; a geodatabase refuses a feature that lacks a mandatory one.</source>
      <translation>Dans QGIS, les formulaires ont des listes déroulantes. Ceux d’un GeoPackage signalent aussi une valeur manquante ou mal formée; une géodatabase refuse une entité à laquelle il manque une valeur obligatoire.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/create_template.py" />
      <source>Standard</source>
      <translation>Norme</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/create_template.py" />
      <source>The standard whose layers are written.</source>
      <translation>La norme dont les couches sont écrites.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/create_template.py" />
      <source>Your own profile</source>
      <translation>Votre propre profil</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/create_template.py" />
      <source>A YAML file with your further fields and values.</source>
      <translation>Un fichier YAML avec vos champs et valeurs supplémentaires.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/create_template.py" />
      <source>Layers written: {names}.</source>
      <translation>Couches écrites : {names}.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/dissolve_zones.py" />
      <source>Dissolved PSAP boundaries</source>
      <translation>Limites des CASP regroupées</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/dissolve_zones.py" />
      <source>Dissolved law boundaries</source>
      <translation>Limites de police regroupées</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/dissolve_zones.py" />
      <source>Dissolved fire boundaries</source>
      <translation>Limites d’incendie regroupées</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/dissolve_zones.py" />
      <source>Dissolved EMS boundaries</source>
      <translation>Limites d’ambulance regroupées</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/dissolve_zones.py" />
      <source>Dissolve zones into service boundaries</source>
      <translation>Regrouper les zones en limites de services</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/dissolve_zones.py" />
      <source>Makes PSAP, law, fire and EMS layers, with one feature for each agency. It reads emergency service zones that name their responders, or a combined layer whose polygons have a service URN. The input is not changed.</source>
      <translation>Produit les couches des CASP et des services de police, d’incendie et d’ambulance, avec une entité par organisme. Lit des zones de services d’urgence qui nomment leurs intervenants, ou une couche combinée dont les polygones ont un URN de service. L’entrée n’est pas modifiée.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/dissolve_zones.py" />
      <source>The layers have the fields of the target standard. Names, service URNs, dates and IDs are filled in, and so are values that all of an agency's polygons share, and the constants of your profile. An agency gets the same ID each time. The log names the mandatory fields that are left for you, such as the service URI.</source>
      <translation>Les couches ont les champs de la norme cible. Les noms, URN de service, dates et identifiants sont remplis, de même que les valeurs communes à tous les polygones d’un organisme et les constantes de votre profil. Un organisme reçoit chaque fois le même identifiant. Le journal nomme les champs obligatoires qu’il vous reste à remplir, comme l’URI du service.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/dissolve_zones.py" />
      <source>Target standard</source>
      <translation>Norme cible</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/dissolve_zones.py" />
      <source>“same” is the standard of the input, or nena-2 for local data.</source>
      <translation>« same » désigne la norme de l’entrée, ou nena-2 pour des données locales.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/dissolve_zones.py" />
      <source>Not written if the input names no agency for this service.</source>
      <translation>N’est pas écrite si l’entrée ne nomme aucun organisme pour ce service.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/dissolve_zones.py" />
      <source>There is nothing to dissolve. Give emergency service zones with fields such as PSAP, LAW, FIRE and EMS, or a combined layer with service URNs. A profile file can map other field names.</source>
      <translation>Il n’y a rien à regrouper. Fournissez des zones de services d’urgence avec des champs comme PSAP, LAW, FIRE et EMS, ou une couche combinée avec des URN de service. Un fichier de profil peut associer d’autres noms de champs.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/dissolve_zones.py" />
      <source>No {service} layer was made: the input names no such agency, or the target has no such layer.</source>
      <translation>Aucune couche n’a été produite pour le service « {service} » : l’entrée ne nomme aucun organisme de ce type, ou la cible n’a pas cette couche.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/dissolve_zones.py" />
      <source>{layer}: {count:,} made from {source}.</source>
      <translation>{layer} : {count:,} entité(s) produite(s) à partir de {source}.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/dissolve_zones.py" />
      <source>{layer}: {count:,} left out of {source}, with no agency or no polygon.</source>
      <translation>{layer} : {count:,} entité(s) de {source} écartée(s), sans organisme ou sans polygone.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/dissolve_zones.py" />
      <source>{layer}: these mandatory fields are left for you to fill in: {fields}.</source>
      <translation>{layer} : il vous reste à remplir ces champs obligatoires : {fields}.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/export_submission.py" />
      <source>Export a submission</source>
      <translation>Exporter une soumission</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/export_submission.py" />
      <source>Validates the data, and writes what is in scope under the standard's layer names, in its coordinate system and format. The written layers are validated again, and zipped with that report. An error or an incomplete verdict in either check stops the export, unless you allow errors.</source>
      <translation>Valide les données et écrit ce qui est dans la portée sous les noms de couches de la norme, dans son système de coordonnées et son format. Les couches écrites sont validées de nouveau, puis compressées avec ce rapport. Une erreur ou un verdict incomplet dans l’une ou l’autre vérification arrête l’exportation, sauf si vous autorisez les erreurs.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/export_submission.py" />
      <source>Only the standard's layers and fields are sent. The MSAG, the ALI extract, and fields of telephone numbers or people's names never are. Convert local data first.</source>
      <translation>Seuls les couches et les champs de la norme sont transmis. Le MSAG, l’extrait ALI et les champs de numéros de téléphone ou de noms de personnes ne le sont jamais. Convertissez d’abord les données locales.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/export_submission.py" />
      <source>A GeoPackage with the findings that you accepted in the dock. They are counted, but do not fail.</source>
      <translation>Un GeoPackage des anomalies que vous avez acceptées dans le panneau. Elles sont comptées, mais ne causent pas d’échec.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/export_submission.py" />
      <source>Export even with errors</source>
      <translation>Exporter malgré les erreurs</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/export_submission.py" />
      <source>The report in the zip then shows them.</source>
      <translation>Le rapport du zip les présente alors.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/export_submission.py" />
      <source>Leave out unnamed roads and trails</source>
      <translation>Écarter les routes sans nom et les sentiers</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/export_submission.py" />
      <source>Only those with no address range. Ramps are sent.</source>
      <translation>Seulement ceux qui n’ont pas de plage d’adresses. Les bretelles sont envoyées.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/export_submission.py" />
      <source>Submission</source>
      <translation>Soumission</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/export_submission.py" />
      <source>Zip files (*.zip)</source>
      <translation>Fichiers zip (*.zip)</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/export_submission.py" />
      <source>The data, the report and the summary.</source>
      <translation>Les données, le rapport et le sommaire.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/export_submission.py" />
      <source>Findings</source>
      <translation>Anomalies</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/export_submission.py" />
      <source>A point at each fault. It is written also when the export is refused.</source>
      <translation>Un point sur chaque défaut. Cette couche est écrite même si l’exportation est refusée.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/export_submission.py" />
      <source>The report of the last check. It is written also when the export is refused.</source>
      <translation>Le rapport de la dernière vérification. Il est écrit même si l’exportation est refusée.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/export_submission.py" />
      <source>Open errors</source>
      <translation>Erreurs non résolues</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/export_submission.py" />
      <source>Whether the data passed</source>
      <translation>Réussite de la validation</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/export_submission.py" />
      <source>The verdict: passed, failed or incomplete</source>
      <translation>Le verdict : passed (réussite), failed (échec) ou incomplete (incomplet)</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/export_submission.py" />
      <source>Cannot write {path}: the name must end in .zip.</source>
      <translation>Impossible d’écrire {path} : le nom doit se terminer par .zip.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/export_submission.py" />
      <source>The data follows no standard. Convert it first, or choose its standard as PROFILE.</source>
      <translation>Les données ne suivent aucune norme. Convertissez-les d’abord, ou choisissez leur norme dans PROFILE.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/export_submission.py" />
      <source>The data</source>
      <translation>Les données</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/export_submission.py" />
      <source>The exported copy</source>
      <translation>La copie exportée</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/export_submission.py" />
      <source>{verdict} Nothing was exported. Fix the errors, accept them as exceptions, or set ALLOW_ERRORS.</source>
      <translation>{verdict} Rien n’a été exporté. Corrigez les erreurs, acceptez-les comme exceptions ou activez ALLOW_ERRORS.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/export_submission.py" />
      <source>{verdict} Nothing was exported.</source>
      <translation>{verdict} Rien n’a été exporté.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/export_submission.py" />
      <source>The report is {path}.</source>
      <translation>Le rapport est {path}.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/fishbone.py" />
      <source>Draw fishbones</source>
      <translation>Tracer les arêtes de poisson</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/fishbone.py" />
      <source>Draws a line from each address point to the place that its number has on the road side that holds it. Where points and ranges agree, the lines cross neither each other nor the road.</source>
      <translation>Trace une ligne de chaque point d’adresse jusqu’à la position de son numéro sur le côté de route qui le contient. Là où les points et les plages concordent, les lignes ne se croisent pas et ne traversent pas la route.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/fishbone.py" />
      <source>Each line has a status: matched, tied, wrong-side, wrong-block, backward or out-of-order. A point that no side holds goes to the unmatched layer, with the reason and the nearest range.</source>
      <translation>Chaque ligne a un état : matched (concordante), tied (ex æquo), wrong-side (mauvais côté), wrong-block (mauvais îlot), backward (inversée) ou out-of-order (hors séquence). Un point qu’aucun côté ne contient va dans la couche des adresses non concordantes, avec le motif et la plage la plus proche.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/fishbone.py" />
      <source>Fishbones</source>
      <translation>Arêtes</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/fishbone.py" />
      <source>A line for each matched point, with address_id, road_id, side, status, length_m and crossings.</source>
      <translation>Une ligne par point concordant, avec address_id, road_id, side, status, length_m et crossings.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/fishbone.py" />
      <source>Unmatched addresses</source>
      <translation>Adresses non concordantes</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/fishbone.py" />
      <source>The other points. The reason is street, directional, type, number, parity, zone or incomplete.</source>
      <translation>Les autres points. Le motif est street (rue), directional (orientation), type, number (numéro), parity (parité), zone ou incomplete (adresse incomplète).</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/fishbone.py" />
      <source>The match percentages, and the mean and the longest line.</source>
      <translation>Les taux de concordance, la longueur moyenne des lignes et la plus longue.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/fishbone.py" />
      <source>Matched: {matched_percent}%. Tied: {tied_percent}%. Unmatched: {unmatched_percent}%.</source>
      <translation>Concordantes : {matched_percent} %. Ex æquo : {tied_percent} %. Non concordantes : {unmatched_percent} %.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/fishbone.py" />
      <source>The mean line is {mean_length_m} m, and the longest {longest_m} m.</source>
      <translation>Les lignes mesurent en moyenne {mean_length_m} m, et la plus longue, {longest_m} m.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/match_ali.py" />
      <source>Match the ALI extract to the map</source>
      <translation>Apparier l’extrait ALI à la carte</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/match_ali.py" />
      <source>Matches each telephone record to the roads and to the address points, with the ESN and with the MSAG community as the zone. The report is Arizona's annual accuracy report: the rates overall and for each zone, the records that match only one layer, and the corrections that would gain the most records.</source>
      <translation>Apparie chaque enregistrement téléphonique aux routes et aux points d’adresse, en prenant comme zone l’ESN, puis la localité MSAG. Le rapport est le rapport annuel d’exactitude de l’Arizona : les taux globaux et par zone, les enregistrements qui ne concordent qu’avec une couche, et les corrections qui feraient gagner le plus d’enregistrements.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/match_ali.py" />
      <source>Telephone numbers and customers' names are never written. A record is known by row and address.</source>
      <translation>Les numéros de téléphone et les noms des abonnés ne sont jamais écrits. Un enregistrement est désigné par sa ligne et son adresse.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/match_ali.py" />
      <source>Matched records</source>
      <translation>Enregistrements appariés</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/match_ali.py" />
      <source>{layer} by {zone}: {rate} matched or tied.</source>
      <translation>{layer} par {zone} : {rate} de concordants ou ex æquo.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/parse_street_names.py" />
      <source>Parse street names and addresses</source>
      <translation>Décomposer les noms de rues et les adresses</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/parse_street_names.py" />
      <source>Copies a layer, and splits a field of whole street names or addresses into the standard's parts, spelled out or abbreviated as the standard wants, and into the legacy parts. Missing fields are added.</source>
      <translation>Copie une couche et décompose un champ de noms de rues ou d’adresses complets en parties prévues par la norme, au long ou abrégées selon ce qu’elle exige, et en parties héritées. Les champs manquants sont ajoutés.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/parse_street_names.py" />
      <source>Nothing is cut to fit. A feature is left as it is, and counted, if its text is no single street or address, if a part does not fit its field, or if parts that are already filled in say something else.</source>
      <translation>Rien n’est tronqué. Une entité est laissée telle quelle, et comptée, si son texte n’est pas une seule rue ou adresse, si une partie ne tient pas dans son champ, ou si des parties déjà remplies indiquent autre chose.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/parse_street_names.py" />
      <source>Field to parse</source>
      <translation>Champ à décomposer</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/parse_street_names.py" />
      <source>Empty for the full address or the full street name that is recognized.</source>
      <translation>Vide pour l’adresse complète ou le nom de rue complet qui est reconnu.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/parse_street_names.py" />
      <source>Values to set</source>
      <translation>Valeurs à définir</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/parse_street_names.py" />
      <source>“empty” fills only blank parts. “overwrite” replaces them all.</source>
      <translation>« empty » ne remplit que les parties vides. « overwrite » les remplace toutes.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/parse_street_names.py" />
      <source>Legacy parts to set</source>
      <translation>Parties héritées à définir</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/parse_street_names.py" />
      <source>The same for the legacy parts, which have to keep the MSAG's spelling. “none” leaves them out.</source>
      <translation>De même pour les parties héritées, qui doivent garder la graphie du MSAG. « none » les exclut.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/parse_street_names.py" />
      <source>Features whose text could not be parsed</source>
      <translation>Entités dont le texte n’a pas pu être décomposé</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/parse_street_names.py" />
      <source>Features with a part that does not fit</source>
      <translation>Entités dont une partie ne tient pas dans son champ</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/parse_street_names.py" />
      <source>Features whose parts say something else</source>
      <translation>Entités dont les parties indiquent autre chose</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/parse_street_names.py" />
      <source>Features filled in from {field}: {count:,}.</source>
      <translation>Entités remplies à partir de {field} : {count:,}.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/parse_street_names.py" />
      <source>Not a single street or address: {count:,}, such as {examples}.</source>
      <translation>Pas une seule rue ou adresse : {count:,}, par exemple {examples}.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/parse_street_names.py" />
      <source>A part does not fit its field: {count:,}, such as {examples}.</source>
      <translation>Une partie ne tient pas dans son champ : {count:,}, par exemple {examples}.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/parse_street_names.py" />
      <source>The parts say something else: {count:,}, such as {examples}.</source>
      <translation>Les parties indiquent autre chose : {count:,}, par exemple {examples}.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/populate_from_boundaries.py" />
      <source>Fill in zones from boundaries</source>
      <translation>Remplir les zones à partir des limites</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/populate_from_boundaries.py" />
      <source>Copies the address points and the roads, and fills in their ESN, MSAG community, municipality, county, state, postal code and postal community from the boundary layers. Only fields that the layer has are filled. The input is not changed. Each changed feature gets a new date of update.</source>
      <translation>Copie les points d’adresse et les routes, et remplit leurs ESN, localité MSAG, municipalité, comté, province ou État, code postal et localité postale à partir des couches de limites. Seuls les champs que la couche possède sont remplis. L’entrée n’est pas modifiée. Chaque entité modifiée reçoit une nouvelle date de mise à jour.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/populate_from_boundaries.py" />
      <source>A point takes the value of its polygon. A road side takes that of the polygon beside it, or else that of its own address points. What cannot be decided is left alone and counted: a feature in a gap, in an overlap or outside the provisioning boundary, a road that needs a split, and a side whose points are in another zone than the land beside it.</source>
      <translation>Un point prend la valeur de son polygone. Un côté de route prend celle du polygone qui le borde ou, à défaut, celle de ses propres points d’adresse. Ce qui ne peut être tranché est laissé tel quel et compté : une entité dans un vide, dans un chevauchement ou hors de la limite d’approvisionnement, une route à scinder, et un côté dont les points sont dans une autre zone que le terrain qui le borde.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/populate_from_boundaries.py" />
      <source>“empty” fills only blank values. “overwrite” also replaces those that disagree with the boundaries.</source>
      <translation>« empty » ne remplit que les valeurs vides. « overwrite » remplace aussi celles qui contredisent les limites.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/populate_from_boundaries.py" />
      <source>Zones to fill in</source>
      <translation>Zones à remplir</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/populate_from_boundaries.py" />
      <source>Such as “esn,municipality”. Empty for all.</source>
      <translation>Par exemple « esn,municipality ». Vide pour toutes.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/populate_from_boundaries.py" />
      <source>Filled address points</source>
      <translation>Points d’adresse remplis</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/populate_from_boundaries.py" />
      <source>Every address point, with all its fields.</source>
      <translation>Chaque point d’adresse, avec tous ses champs.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/populate_from_boundaries.py" />
      <source>Filled roads</source>
      <translation>Routes remplies</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/populate_from_boundaries.py" />
      <source>Every road, with all its fields.</source>
      <translation>Chaque route, avec tous ses champs.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/populate_from_boundaries.py" />
      <source>Values set</source>
      <translation>Valeurs définies</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/populate_from_boundaries.py" />
      <source>Values that could not be decided</source>
      <translation>Valeurs indéterminées</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/populate_from_boundaries.py" />
      <source>There are no address points or roads to fill in.</source>
      <translation>Il n’y a ni points d’adresse ni routes à remplir.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/populate_from_boundaries.py" />
      <source>{layer} has no usable coordinate system.</source>
      <translation>{layer} n’a pas de système de coordonnées utilisable.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/populate_from_boundaries.py" />
      <source>No boundary layer has a zone field, such as the ESN, that the address points or roads have too.</source>
      <translation>Aucune couche de limites n’a de champ de zone, comme l’ESN, qu’ont aussi les points d’adresse ou les routes.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/populate_from_boundaries.py" />
      <source>“{name}” is not one of the zones: {zones}.</source>
      <translation>« {name} » n’est pas l’une des zones : {zones}.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/populate_from_boundaries.py" />
      <source>{layer}, {field}: {changed:,} set from {source}; {undecided:,} could not be decided.</source>
      <translation>{layer}, {field} : {changed:,} valeur(s) tirée(s) de {source}; {undecided:,} indéterminée(s).</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/populate_parity.py" />
      <source>Fill in parity</source>
      <translation>Remplir la parité</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/populate_parity.py" />
      <source>Copies the roads, and sets each side's parity from the ends of its range: odd, even, both, or zero for a side with no addresses. The two fields are added if they are missing.</source>
      <translation>Copie les routes et définit la parité de chaque côté d’après les bornes de sa plage : impaire, paire, les deux, ou zéro pour un côté sans adresses. Les deux champs sont ajoutés s’ils manquent.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/populate_parity.py" />
      <source>A side with half a range is left alone and counted, and so is one flagged odd or even whose ends are one of each. A side flagged as both keeps that flag while it has a range.</source>
      <translation>Un côté dont la plage n’a qu’une borne est laissé tel quel et compté, de même qu’un côté marqué pair ou impair dont une borne est paire et l’autre impaire. Un côté marqué « les deux » garde cet indicateur tant qu’il a une plage.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/populate_parity.py" />
      <source>“empty” fills only blank values. “overwrite” also replaces those that disagree with the range.</source>
      <translation>« empty » ne remplit que les valeurs vides. « overwrite » remplace aussi celles qui contredisent la plage.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/populate_parity.py" />
      <source>Sides that could not be decided</source>
      <translation>Côtés indéterminés</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/populate_parity.py" />
      <source>Sides set: {filled:,}. Sides that could not be decided: {undecided:,}.</source>
      <translation>Côtés définis : {filled:,}. Côtés indéterminés : {undecided:,}.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/split_roads.py" />
      <source>Split roads at junctions and boundaries</source>
      <translation>Scinder les routes aux intersections et aux limites</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/split_roads.py" />
      <source>Writes a copy of the roads, split where they meet without a node and where they pass from one zone into another. Overpasses, and roads that follow a boundary, stay whole.</source>
      <translation>Écrit une copie des routes, scindées là où elles se rencontrent sans nœud et là où elles passent d’une zone à une autre. Les viaducs et les routes qui suivent une limite restent entiers.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/split_roads.py" />
      <source>Each range is shared out by length and keeps its parity. If address points are given, each stays in the range of the piece that it lies beside. The first piece keeps the road's ID, and the others get new ones. Curves, Z and M are kept.</source>
      <translation>Chaque plage est répartie selon la longueur et garde sa parité. Si des points d’adresse sont fournis, chacun reste dans la plage du tronçon qu’il borde. Le premier tronçon garde l’identifiant de la route, et les autres en reçoivent un nouveau. Les courbes, Z et M sont conservés.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/split_roads.py" />
      <source>The pieces keep the road's zone values: fill them in from the boundaries afterward. Each piece gets the road's aliases, in ALIASES.</source>
      <translation>Les tronçons gardent les valeurs de zone de la route : remplissez-les ensuite à partir des limites. Chaque tronçon reçoit les noms alternatifs de la route, dans ALIASES.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/split_roads.py" />
      <source>Split where roads meet</source>
      <translation>Scinder là où les routes se rencontrent</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/split_roads.py" />
      <source>Splits roads that cross on one level, and a road that another ends on.</source>
      <translation>Scinde les routes qui se croisent au même niveau, et celles sur lesquelles une autre aboutit.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/split_roads.py" />
      <source>Boundaries to split at</source>
      <translation>Limites où scinder</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/split_roads.py" />
      <source>Roles of layers, such as “esz,municipality”, or “none”. Empty for all that the standard splits at.</source>
      <translation>Des rôles de couches, comme « esz,municipality », ou « none ». Vide pour toutes celles où la norme exige de scinder.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/split_roads.py" />
      <source>A GeoPackage of accepted findings, such as overpasses, where nothing is split.</source>
      <translation>Un GeoPackage d’anomalies acceptées, comme des viaducs, où rien n’est scindé.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/split_roads.py" />
      <source>Split roads</source>
      <translation>Routes après scission</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/split_roads.py" />
      <source>All the roads, split or not.</source>
      <translation>Toutes les routes, scindées ou non.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/split_roads.py" />
      <source>The alias table, with rows for the new pieces.</source>
      <translation>La table des noms alternatifs, avec des lignes pour les nouveaux tronçons.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/split_roads.py" />
      <source>Roads split</source>
      <translation>Routes scindées</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/split_roads.py" />
      <source>Segments added</source>
      <translation>Tronçons ajoutés</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/split_roads.py" />
      <source>Roads left whole: {count:,}. {reason}</source>
      <translation>Routes laissées entières : {count:,}. {reason}</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/split_roads.py" />
      <source>Roads split: {split:,}. Segments added: {added:,}.</source>
      <translation>Routes scindées : {split:,}. Tronçons ajoutés : {added:,}.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/validate.py" />
      <source>Give a whole data set, single layers, or both. The standard and the meaning of each field are recognized, and the log says how. A rule that lacks a layer is skipped, and the report says so. Your data is not changed.</source>
      <translation>Fournissez un jeu de données complet, des couches individuelles, ou les deux. La norme et le sens de chaque champ sont reconnus, et le journal indique comment. Une règle à laquelle il manque une couche est ignorée, et le rapport le signale. Vos données ne sont pas modifiées.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/validate.py" />
      <source>The data passes when all of it was checked and no error is open. The verdict is incomplete if a layer was not read whole, or its streets, house numbers or ranges were not found. The findings load as points at the faults, and the report says what each rule means and how to fix it.</source>
      <translation>Les données sont conformes si elles ont toutes été vérifiées et n’ont aucune erreur non résolue. Le verdict est incomplet si une couche n’a pas été lue en entier, ou si ses rues, ses numéros civiques ou ses plages n’ont pas été trouvés. Les anomalies sont chargées sous forme de points placés sur les défauts, et le rapport explique chaque règle et la façon de corriger.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/validate.py" />
      <source>Validate (all checks)</source>
      <translation>Valider (toutes les vérifications)</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/validate.py" />
      <source>Checks 9-1-1 map data against NENA's or a state's standard: the schema, the attributes, the road network and boundaries, the address ranges and points, and the match with an MSAG and an ALI extract.</source>
      <translation>Vérifie les données cartographiques 9-1-1 selon la norme de la NENA ou d’un État : le schéma, les attributs, le réseau routier et les limites, les plages et les points d’adresse, et la concordance avec un MSAG et un extrait ALI.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/validate.py" />
      <source>Codes and families, with a minus to leave one out: range,id.duplicate,-range.gap. Empty runs them all.</source>
      <translation>Des codes et des familles, avec un signe moins pour en exclure : range,id.duplicate,-range.gap. Vide pour tout exécuter.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/validate.py" />
      <source>Fail the run on</source>
      <translation>Faire échouer le traitement sur</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/validate.py" />
      <source>Ends the run with an error after all outputs are written, so that a script or a model stops.</source>
      <translation>Termine le traitement par une erreur une fois toutes les sorties écrites, pour qu’un script ou un modèle s’arrête.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/validate.py" />
      <source>A point at each fault, in EPSG:4326, the worst first.</source>
      <translation>Un point sur chaque défaut, en EPSG:4326, les plus graves d’abord.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/validate.py" />
      <source>Gaps and overlaps</source>
      <translation>Vides et chevauchements</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/validate.py" />
      <source>The shapes of the gaps and overlaps between boundaries.</source>
      <translation>Les formes des vides et des chevauchements entre les limites.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/validate.py" />
      <source>One page to read, print or send. It needs no network.</source>
      <translation>Une page à lire, à imprimer ou à envoyer. Aucun réseau n’est requis.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/validate.py" />
      <source>Every finding and every rule's outcome.</source>
      <translation>Chaque anomalie et le résultat de chaque règle.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/validate.py" />
      <source>The verdict and the counts, for scripts.</source>
      <translation>Le verdict et les décomptes, pour les scripts.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/validate.py" />
      <source>Open warnings</source>
      <translation>Avertissements non résolus</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/validate.py" />
      <source>{verdict} The run ends with an error because FAIL_ON is “{level}”. All outputs are written.</source>
      <translation>{verdict} Le traitement se termine par une erreur parce que FAIL_ON vaut « {level} ». Toutes les sorties sont écrites.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/validate.py" />
      <source>Check the schema</source>
      <translation>Vérifier le schéma</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/validate.py" />
      <source>Checks that the standard's layers and fields are there, with the right names, types and CRS.</source>
      <translation>Vérifie que les couches et les champs de la norme sont présents, avec les bons noms, types et SCR.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/validate.py" />
      <source>Check attributes and IDs</source>
      <translation>Vérifier les attributs et les identifiants</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/validate.py" />
      <source>Checks for missing, illegal and badly formed values, and for IDs that repeat or lead nowhere.</source>
      <translation>Recherche les valeurs manquantes, interdites ou mal formées, et les identifiants qui se répètent ou ne mènent à rien.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/validate.py" />
      <source>Check roads and boundaries</source>
      <translation>Vérifier les routes et les limites</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/validate.py" />
      <source>Checks the geometry, that roads connect and are split where they should be, that boundaries have no gaps or overlaps, and that roads and points carry the values of the zones that they lie in.</source>
      <translation>Vérifie la géométrie, que les routes sont raccordées et scindées là où il le faut, que les limites n’ont ni vides ni chevauchements, et que les routes et les points portent les valeurs des zones où ils se trouvent.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/validate.py" />
      <source>Check ranges and addresses</source>
      <translation>Vérifier les plages et les adresses</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/validate.py" />
      <source>Checks the roads' address ranges, that each address point is on its range's side and in order, whether a call would be routed the same by either, and the match with an MSAG and an ALI extract.</source>
      <translation>Vérifie les plages d’adresses des routes, que chaque point d’adresse est du côté de sa plage et dans l’ordre, qu’un appel serait acheminé de la même façon par l’un ou par l’autre, et la concordance avec un MSAG et un extrait ALI.</translation>
    </message>
    <message>
      <location filename="../processing/algorithms/validate.py" />
      <source>The rule {rule} crashed, so its faults are not known: {cause}</source>
      <translation>La règle {rule} a planté; ses défauts sont donc inconnus : {cause}</translation>
    </message>
    <message>
      <location filename="../processing/base.py" />
      <source>Checks</source>
      <translation>Vérifications</translation>
    </message>
    <message>
      <location filename="../processing/base.py" />
      <source>Addresses</source>
      <translation>Adresses</translation>
    </message>
    <message>
      <location filename="../processing/base.py" />
      <source>MSAG and ALI</source>
      <translation>MSAG et ALI</translation>
    </message>
    <message>
      <location filename="../processing/base.py" />
      <source>Fixing and filling in</source>
      <translation>Correction et remplissage</translation>
    </message>
    <message>
      <location filename="../processing/base.py" />
      <source>Conversion and submission</source>
      <translation>Conversion et soumission</translation>
    </message>
    <message>
      <location filename="../processing/base.py" />
      <source>“auto” picks the standard that fits best. “local” is for data in no standard's schema.</source>
      <translation>« auto » choisit la norme qui convient le mieux. « local » sert aux données qui ne suivent le schéma d’aucune norme.</translation>
    </message>
    <message>
      <location filename="../processing/base.py" />
      <source>A YAML file with your field names, local values, tolerances and severities.</source>
      <translation>Un fichier YAML avec vos noms de champs, valeurs locales, tolérances et niveaux de gravité.</translation>
    </message>
    <message>
      <location filename="../processing/base.py" />
      <source>Data set</source>
      <translation>Jeu de données</translation>
    </message>
    <message>
      <location filename="../processing/base.py" />
      <source>A GeoPackage, file geodatabase, folder or zip. Its layers are recognized by their names and fields.</source>
      <translation>Un GeoPackage, une géodatabase fichier, un dossier ou un zip. Ses couches sont reconnues par leurs noms et leurs champs.</translation>
    </message>
    <message>
      <location filename="../processing/base.py" />
      <source>Takes the place of that layer in the data set.</source>
      <translation>Remplace cette couche du jeu de données.</translation>
    </message>
    <message>
      <location filename="../processing/base.py" />
      <source>Other layers</source>
      <translation>Autres couches</translation>
    </message>
    <message>
      <location filename="../processing/base.py" />
      <source>Further layers and tables, recognized by their names and fields.</source>
      <translation>Des couches et tables supplémentaires, reconnues par leurs noms et leurs champs.</translation>
    </message>
    <message>
      <location filename="../processing/base.py" />
      <source>MSAG file</source>
      <translation>Fichier MSAG</translation>
    </message>
    <message>
      <location filename="../processing/base.py" />
      <source>ALI (telephone) extract</source>
      <translation>Extrait ALI (téléphonique)</translation>
    </message>
    <message>
      <location filename="../processing/base.py" />
      <source>A CSV file or workbook, as the telephone company sent it. Its columns are recognized.</source>
      <translation>Un fichier CSV ou un classeur, tel que la compagnie de téléphone l’a envoyé. Ses colonnes sont reconnues.</translation>
    </message>
    <message>
      <location filename="../processing/base.py" />
      <source>Neighbors' data set</source>
      <translation>Jeu de données des voisins</translation>
    </message>
    <message>
      <location filename="../processing/base.py" />
      <source>Adjoining authorities' roads and boundaries. They are compared at the border, but not checked.</source>
      <translation>Les routes et limites des autorités voisines. Elles sont comparées à la frontière, mais pas vérifiées.</translation>
    </message>
    <message>
      <location filename="../processing/base.py" />
      <source>The data set as it was last submitted, to find IDs that changed or were used again.</source>
      <translation>Le jeu de données tel qu’il a été soumis la dernière fois, pour trouver les identifiants modifiés ou réutilisés.</translation>
    </message>
    <message>
      <location filename="../processing/conversion_base.py" />
      <source>The profile file extends {standard}, which is used instead of {profile}.</source>
      <translation>Le fichier de profil étend {standard}, qui est utilisé au lieu de {profile}.</translation>
    </message>
    <message>
      <location filename="../processing/conversion_base.py" />
      <source>Coordinate system</source>
      <translation>Système de coordonnées</translation>
    </message>
    <message>
      <location filename="../processing/conversion_base.py" />
      <source>Empty for the standard's own.</source>
      <translation>Vide pour celui de la norme.</translation>
    </message>
    <message>
      <location filename="../processing/conversion_base.py" />
      <source>{crs} is not a coordinate system of the earth.</source>
      <translation>{crs} n’est pas un système de coordonnées terrestre.</translation>
    </message>
    <message>
      <location filename="../processing/conversion_base.py" />
      <source>File geodatabases (*.gdb)</source>
      <translation>Géodatabases fichier (*.gdb)</translation>
    </message>
    <message>
      <location filename="../processing/conversion_base.py" />
      <source>Losses</source>
      <translation>Pertes</translation>
    </message>
    <message>
      <location filename="../processing/conversion_base.py" />
      <source>A row for each layer, field or value that was left out, changed or filled in.</source>
      <translation>Une ligne par couche, champ ou valeur écarté, modifié ou rempli.</translation>
    </message>
    <message>
      <location filename="../processing/conversion_base.py" />
      <source>Layers left out: {names}.</source>
      <translation>Couches écartées : {names}.</translation>
    </message>
    <message>
      <location filename="../processing/conversion_base.py" />
      <source>Features left out: {names}.</source>
      <translation>Entités écartées : {names}.</translation>
    </message>
    <message>
      <location filename="../processing/conversion_base.py" />
      <source>Fields left out: {names}.</source>
      <translation>Champs écartés : {names}.</translation>
    </message>
    <message>
      <location filename="../processing/conversion_base.py" />
      <source>Values left out because they do not fit: {names}.</source>
      <translation>Valeurs écartées parce qu’elles ne conviennent pas : {names}.</translation>
    </message>
    <message>
      <location filename="../processing/conversion_base.py" />
      <source>Needed, but not in the source: {names}. Give their values, or map them in a profile file.</source>
      <translation>Requis, mais absents de la source : {names}. Indiquez leurs valeurs, ou associez-les dans un fichier de profil.</translation>
    </message>
    <message>
      <location filename="../processing/conversion_base.py" />
      <source>Values that the standard does not allow: {names}.</source>
      <translation>Valeurs que la norme n’autorise pas : {names}.</translation>
    </message>
    <message>
      <location filename="../processing/conversion_base.py" />
      <source>Values changed: {names}.</source>
      <translation>Valeurs modifiées : {names}.</translation>
    </message>
    <message>
      <location filename="../processing/conversion_base.py" />
      <source>Values filled in: {names}.</source>
      <translation>Valeurs remplies : {names}.</translation>
    </message>
    <message>
      <location filename="../processing/dataset_widget.py" />
      <source>Folder…</source>
      <translation>Dossier…</translation>
    </message>
    <message>
      <location filename="../processing/dataset_widget.py" />
      <source>Choose a file geodatabase, or a folder of layers</source>
      <translation>Choisir une géodatabase fichier ou un dossier de couches</translation>
    </message>
    <message>
      <location filename="../processing/job.py" />
      <source>{name} is not a layer that QGIS can open: {value}</source>
      <translation>{name} n’est pas une couche que QGIS peut ouvrir : {value}</translation>
    </message>
    <message>
      <location filename="../processing/layer_base.py" />
      <source>Input layer</source>
      <translation>Couche source</translation>
    </message>
    <message>
      <location filename="../processing/layer_base.py" />
      <source>It is not changed.</source>
      <translation>Elle n’est pas modifiée.</translation>
    </message>
    <message>
      <location filename="../processing/layer_base.py" />
      <source>Kind of layer</source>
      <translation>Type de couche</translation>
    </message>
    <message>
      <location filename="../processing/layer_base.py" />
      <source>“auto” recognizes it, and else takes lines for roads and points for addresses.</source>
      <translation>« auto » le reconnaît ou, à défaut, prend les lignes pour des routes et les points pour des adresses.</translation>
    </message>
    <message>
      <location filename="../processing/layer_base.py" />
      <source>Filled layer</source>
      <translation>Couche remplie</translation>
    </message>
    <message>
      <location filename="../processing/layer_base.py" />
      <source>Every feature, with all its fields. Each changed one has a new date of update.</source>
      <translation>Chaque entité, avec tous ses champs. Celles qui sont modifiées ont une nouvelle date de mise à jour.</translation>
    </message>
    <message>
      <location filename="../processing/layer_base.py" />
      <source>Give the layer to fill in.</source>
      <translation>Fournissez la couche à remplir.</translation>
    </message>
    <message>
      <location filename="../processing/layer_base.py" />
      <source>Fields added: {fields}.</source>
      <translation>Champs ajoutés : {fields}.</translation>
    </message>
    <message>
      <location filename="../processing/layer_base.py" />
      <source>For this tool, choose the kind of layer as ROLE.</source>
      <translation>Pour cet outil, choisissez le type de couche dans ROLE.</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py" />
      <source>All files</source>
      <translation>Tous les fichiers</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py" />
      <source>Report</source>
      <translation>Rapport</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py" />
      <source>HTML files (*.html)</source>
      <translation>Fichiers HTML (*.html)</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py" />
      <source>Workbook</source>
      <translation>Classeur</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py" />
      <source>Excel workbooks (*.xlsx)</source>
      <translation>Classeurs Excel (*.xlsx)</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py" />
      <source>Summary</source>
      <translation>Sommaire</translation>
    </message>
    <message>
      <location filename="../processing/parameters.py" />
      <source>JSON files (*.json)</source>
      <translation>Fichiers JSON (*.json)</translation>
    </message>
    <message>
      <location filename="../processing/telephone_base.py" />
      <source>Source</source>
      <translation>Source</translation>
    </message>
    <message>
      <location filename="../processing/telephone_base.py" />
      <source>Road ranges, or primary address points. If not set, the standard decides.</source>
      <translation>Les plages des routes ou les points d’adresse principaux. À défaut, la norme décide.</translation>
    </message>
    <message>
      <location filename="../processing/telephone_base.py" />
      <source>Every rate reaches the mark</source>
      <translation>Chaque taux atteint le seuil</translation>
    </message>
    <message>
      <location filename="../processing/telephone_base.py" />
      <source>This needs a layer with street names and numbers. Give it in DATASET, or as {parameters}.</source>
      <translation>Il faut une couche avec des noms de rues et des numéros. Fournissez-la dans DATASET ou comme {parameters}.</translation>
    </message>
    <message>
      <location filename="../repairs/areas.py" />
      <source>Give the area to {name}</source>
      <translation>Attribuer la surface à « {name} »</translation>
    </message>
    <message>
      <location filename="../repairs/areas.py" />
      <source>Take the area from {name}</source>
      <translation>Retirer la surface à « {name} »</translation>
    </message>
    <message>
      <location filename="../repairs/new_ids.py" />
      <source>No new ID fits {field} in {layer}: “{example}” is too long or not in the standard's pattern. Give the agency as discrepancy_agency under constants in a profile file.</source>
      <translation>Aucun nouvel identifiant ne convient au champ {field} de {layer} : « {example} » est trop long ou ne suit pas le modèle de la norme. Indiquez l’organisme comme discrepancy_agency sous constants dans un fichier de profil.</translation>
    </message>
    <message>
      <location filename="../repairs/ranges.py" />
      <source>Change the range {old} to {start}–{end}</source>
      <translation>Remplacer la plage {old} par {start}–{end}</translation>
    </message>
    <message>
      <location filename="../repairs/ranges.py" />
      <source>Give the {side} side the range {start}–{end}</source>
      <translation>Donner au côté de {side} la plage {start}–{end}</translation>
    </message>
    <message>
      <location filename="../repairs/ranges.py" />
      <source>Remove the ranges</source>
      <translation>Retirer les plages</translation>
    </message>
    <message>
      <location filename="../repairs/ranges.py" />
      <source>Swap the left and right ranges</source>
      <translation>Permuter les plages de gauche et de droite</translation>
    </message>
    <message>
      <location filename="../repairs/renames.py" />
      <source>Change the street to {street}</source>
      <translation>Remplacer la rue par {street}</translation>
    </message>
    <message>
      <location filename="../repairs/road_edits/flipping.py" />
      <source>Flip the line with its left and right fields</source>
      <translation>Inverser la ligne avec ses champs de gauche et de droite</translation>
    </message>
    <message>
      <location filename="../repairs/road_edits/flipping.py" />
      <source>Flip the line and swap its sides, keeping FROM and TO</source>
      <translation>Inverser la ligne et permuter ses côtés, en gardant le début et la fin</translation>
    </message>
    <message>
      <location filename="../repairs/road_edits/flipping.py" />
      <source>Flip the line and swap FROM and TO</source>
      <translation>Inverser la ligne et permuter le début et la fin</translation>
    </message>
    <message>
      <location filename="../repairs/road_edits/flipping.py" />
      <source>Flip only the line</source>
      <translation>Inverser seulement la ligne</translation>
    </message>
    <message>
      <location filename="../repairs/road_edits/flipping.py" />
      <source>Swap FROM and TO</source>
      <translation>Permuter le début et la fin</translation>
    </message>
    <message>
      <location filename="../repairs/road_edits/splitting.py" />
      <source>Split the road and share out its ranges</source>
      <translation>Scinder la route et répartir ses plages</translation>
    </message>
    <message>
      <location filename="../repairs/road_edits/splitting.py" />
      <source>Make a road of each part and share out the ranges</source>
      <translation>Faire une route de chaque partie et répartir les plages</translation>
    </message>
    <message>
      <location filename="../repairs/streets/fixes.py" />
      <source>Share the ranges out among the {count:,} pieces</source>
      <translation>Répartir les plages entre les {count:,} morceaux</translation>
    </message>
    <message>
      <location filename="../repairs/streets/fixes.py" />
      <source>Share the ranges out among the {count:,} pieces, beginning with the one of {length}</source>
      <translation>Répartir les plages entre les {count:,} morceaux, en commençant par celui de {length}</translation>
    </message>
    <message>
      <location filename="../repairs/streets/fixes.py" />
      <source>Remove the range {span} from the segment that has none of its addresses</source>
      <translation>Retirer la plage {span} du tronçon qui n’a aucune de ses adresses</translation>
    </message>
    <message>
      <location filename="../repairs/streets/fixes.py" />
      <source>Flip the line, with both sides rising along it</source>
      <translation>Inverser la ligne, avec les deux côtés croissants dans son sens</translation>
    </message>
    <message>
      <location filename="../repairs/streets/fixes.py" />
      <source>Swap FROM and TO of {span}</source>
      <translation>Permuter le début et la fin de {span}</translation>
    </message>
    <message>
      <location filename="../repairs/streets/fixes.py" />
      <source>Change the ranges to {left} and {right}</source>
      <translation>Remplacer les plages par {left} et {right}</translation>
    </message>
    <message>
      <location filename="../repairs/streets/namesakes.py" />
      <source>Fill in the {zone} of both roads from the map</source>
      <translation>Remplir « {zone} » pour les deux routes d’après la carte</translation>
    </message>
    <message>
      <location filename="../repairs/value_edits.py" />
      <source>Give it a new ID</source>
      <translation>Attribuer un nouvel identifiant</translation>
    </message>
    <message>
      <location filename="../repairs/value_edits.py" />
      <source>Add the missing row</source>
      <translation>Ajouter la ligne manquante</translation>
    </message>
    <message>
      <location filename="../repairs/value_edits.py" />
      <source>Clear {field}</source>
      <translation>Vider {field}</translation>
    </message>
    <message>
      <location filename="../repairs/value_edits.py" />
      <source>Set {field} to “{value}”</source>
      <translation>Régler {field} à « {value} »</translation>
    </message>
    <message>
      <location filename="../reports/ali_report.py" />
      <source>Road network</source>
      <translation>Réseau routier</translation>
    </message>
    <message>
      <location filename="../reports/ali_report.py" />
      <source>ALI accuracy report</source>
      <translation>Rapport d’exactitude ALI</translation>
    </message>
    <message>
      <location filename="../reports/ali_report.py" />
      <source>{layer} by {zone}</source>
      <translation>{layer} par {zone}</translation>
    </message>
    <message>
      <location filename="../reports/ali_report.py" />
      <source>Overall</source>
      <translation>Global</translation>
    </message>
    <message>
      <location filename="../reports/ali_report.py" />
      <source>Zone field</source>
      <translation>Champ de zone</translation>
    </message>
    <message>
      <location filename="../reports/ali_report.py" />
      <source>By {zone}</source>
      <translation>Par {zone}</translation>
    </message>
    <message>
      <location filename="../reports/ali_report.py" />
      <source>Corrections</source>
      <translation>Corrections</translation>
    </message>
    <message>
      <location filename="../reports/ali_report.py" />
      <source>Records gained</source>
      <translation>Enregistrements gagnés</translation>
    </message>
    <message>
      <location filename="../reports/ali_report.py" />
      <source>Correction</source>
      <translation>Correction</translation>
    </message>
    <message>
      <location filename="../reports/ali_report.py" />
      <source>House numbers</source>
      <translation>Numéros civiques</translation>
    </message>
    <message>
      <location filename="../reports/ali_report.py" />
      <source>Address</source>
      <translation>Adresse</translation>
    </message>
    <message>
      <location filename="../reports/ali_report.py" />
      <source>Community</source>
      <translation>Localité</translation>
    </message>
    <message>
      <location filename="../reports/ali_report.py" />
      <source>Records</source>
      <translation>Enregistrements</translation>
    </message>
    <message>
      <location filename="../reports/ali_report.py" />
      <source>Rows</source>
      <translation>Lignes</translation>
    </message>
    <message>
      <location filename="../reports/ali_report.py" />
      <source>Reason</source>
      <translation>Motif</translation>
    </message>
    <message>
      <location filename="../reports/ali_report.py" />
      <source>All records</source>
      <translation>Tous les enregistrements</translation>
    </message>
    <message>
      <location filename="../reports/ali_report.py" />
      <source>(blank)</source>
      <translation>(vide)</translation>
    </message>
    <message>
      <location filename="../reports/ali_report.py" />
      <source>Unmatched</source>
      <translation>Non concordants</translation>
    </message>
    <message>
      <location filename="../reports/ali_report.py" />
      <source>Neither a road nor a point</source>
      <translation>Ni route ni point</translation>
    </message>
    <message>
      <location filename="../reports/ali_report.py" />
      <source>A point but no road</source>
      <translation>Un point, mais pas de route</translation>
    </message>
    <message>
      <location filename="../reports/ali_report.py" />
      <source>A road but no point</source>
      <translation>Une route, mais pas de point</translation>
    </message>
    <message>
      <location filename="../reports/match_rates.py" />
      <source>{rate:.2f}%</source>
      <translation>{rate:.2f} %</translation>
    </message>
    <message>
      <location filename="../reports/match_rates.py" />
      <source>Tied</source>
      <translation>Ex æquo</translation>
    </message>
    <message>
      <location filename="../reports/match_rates.py" />
      <source>% matched</source>
      <translation>% concordants</translation>
    </message>
    <message>
      <location filename="../reports/match_rates.py" />
      <source>% tied</source>
      <translation>% ex æquo</translation>
    </message>
    <message>
      <location filename="../reports/match_rates.py" />
      <source>% unmatched</source>
      <translation>% non concordants</translation>
    </message>
    <message>
      <location filename="../reports/match_rates.py" />
      <source>% matched or tied</source>
      <translation>% concordants ou ex æquo</translation>
    </message>
    <message>
      <location filename="../reports/match_rates.py" />
      <source>Short of the mark</source>
      <translation>Écart au seuil</translation>
    </message>
    <message>
      <location filename="../reports/match_rates.py" />
      <source>{file} against {layers}</source>
      <translation>{file} comparé à {layers}</translation>
    </message>
    <message>
      <location filename="../reports/match_rates.py" />
      <source>Notes</source>
      <translation>Notes</translation>
    </message>
    <message>
      <location filename="../reports/match_rates.py" />
      <source>Note</source>
      <translation>Note</translation>
    </message>
    <message>
      <location filename="../reports/match_rates.py" />
      <source>{layer} has no {zone} values, so any {zone} matches.</source>
      <translation>{layer} n’a aucune valeur pour « {zone} »; toute valeur de « {zone} » concorde donc.</translation>
    </message>
    <message>
      <location filename="../reports/match_rates.py" />
      <source>Set aside and not in the rates: {reason} ({count:,}).</source>
      <translation>Mis de côté et exclus des taux : {reason} ({count:,}).</translation>
    </message>
    <message>
      <location filename="../reports/msag_report.py" />
      <source>Road sides in the MSAG</source>
      <translation>Côtés de route dans le MSAG</translation>
    </message>
    <message>
      <location filename="../reports/msag_report.py" />
      <source>Primary addresses in the MSAG</source>
      <translation>Adresses principales dans le MSAG</translation>
    </message>
    <message>
      <location filename="../reports/msag_report.py" />
      <source>MSAG rows on the map</source>
      <translation>Lignes du MSAG sur la carte</translation>
    </message>
    <message>
      <location filename="../reports/msag_report.py" />
      <source>MSAG comparison</source>
      <translation>Comparaison du MSAG</translation>
    </message>
    <message>
      <location filename="../reports/msag_report.py" />
      <source>Direction</source>
      <translation>Sens</translation>
    </message>
    <message>
      <location filename="../reports/msag_report.py" />
      <source>Street</source>
      <translation>Rue</translation>
    </message>
    <message>
      <location filename="../reports/msag_report.py" />
      <source>Numbers</source>
      <translation>Numéros</translation>
    </message>
    <message>
      <location filename="../reports/msag_report.py" />
      <source>Difference</source>
      <translation>Différence</translation>
    </message>
    <message>
      <location filename="../reports/msag_report.py" />
      <source>MSAG rows</source>
      <translation>Lignes du MSAG</translation>
    </message>
    <message>
      <location filename="../reports/msag_report.py" />
      <source>Map ranges</source>
      <translation>Plages de la carte</translation>
    </message>
    <message>
      <location filename="../reports/msag_report.py" />
      <source>Other ESN or community</source>
      <translation>Autre ESN ou localité</translation>
    </message>
    <message>
      <location filename="../reports/msag_report.py" />
      <source>Both have these numbers, but would send different responders.</source>
      <translation>Les deux ont ces numéros, mais enverraient des intervenants différents.</translation>
    </message>
    <message>
      <location filename="../reports/msag_report.py" />
      <source>Only in the MSAG</source>
      <translation>Seulement dans le MSAG</translation>
    </message>
    <message>
      <location filename="../reports/msag_report.py" />
      <source>A call from one of these numbers cannot be placed on the map.</source>
      <translation>Un appel provenant de l’un de ces numéros ne peut pas être situé sur la carte.</translation>
    </message>
    <message>
      <location filename="../reports/msag_report.py" />
      <source>Only on the map</source>
      <translation>Seulement sur la carte</translation>
    </message>
    <message>
      <location filename="../reports/msag_report.py" />
      <source>The telephone company would reject these addresses.</source>
      <translation>La compagnie de téléphone rejetterait ces adresses.</translation>
    </message>
    <message>
      <location filename="../reports/msag_report.py" />
      <source>Overlapping rows</source>
      <translation>Lignes qui se chevauchent</translation>
    </message>
    <message>
      <location filename="../reports/msag_report.py" />
      <source>An address in two rows may be given either row's ESN.</source>
      <translation>Une adresse présente dans deux lignes peut recevoir l’ESN de l’une ou de l’autre.</translation>
    </message>
    <message>
      <location filename="../reports/page.py" />
      <source>{rate:.1f}%</source>
      <translation>{rate:.1f} %</translation>
    </message>
    <message>
      <location filename="../reports/tallies.py" />
      <source>Errors</source>
      <translation>Erreurs</translation>
    </message>
    <message>
      <location filename="../reports/tallies.py" />
      <source>Warnings</source>
      <translation>Avertissements</translation>
    </message>
    <message>
      <location filename="../reports/tallies.py" />
      <source>Notices</source>
      <translation>Avis</translation>
    </message>
    <message>
      <location filename="../reports/templates/ali.html" />
      <source>Meets the {mark:g}% mark</source>
      <translation>Atteint le seuil de {mark:g} %</translation>
    </message>
    <message>
      <location filename="../reports/templates/ali.html" />
      <source>Below the {mark:g}% mark</source>
      <translation>Sous le seuil de {mark:g} %</translation>
    </message>
    <message>
      <location filename="../reports/templates/ali.html" />
      <source>Lowest rate: {name}, with {rate} of {records} records matched or tied.</source>
      <translation>Taux le plus bas : {name}, avec {rate} de {records} enregistrements concordants ou ex æquo.</translation>
    </message>
    <message>
      <location filename="../reports/templates/ali.html" />
      <source>Reaching the mark takes {count} more.</source>
      <translation>Il en faut {count} de plus pour atteindre le seuil.</translation>
    </message>
    <message>
      <location filename="../reports/templates/ali.html" />
      <source>Overall match rates</source>
      <translation>Taux de concordance globaux</translation>
    </message>
    <message>
      <location filename="../reports/templates/ali.html" />
      <source>With {zone} as the zone</source>
      <translation>Zone utilisée : {zone}</translation>
    </message>
    <message>
      <location filename="../reports/templates/ali.html" />
      <source>A record is tied when several road sides or points have its address. A near spelling is never a match.</source>
      <translation>Un enregistrement est ex æquo quand plusieurs côtés de route ou points ont son adresse. Une graphie voisine n’est jamais une concordance.</translation>
    </message>
    <message>
      <location filename="../reports/templates/ali.html" />
      <source>Corrections that gain the most records</source>
      <translation>Corrections qui font gagner le plus d’enregistrements</translation>
    </message>
    <message>
      <location filename="../reports/templates/ali.html" />
      <source>None.</source>
      <translation>Néant.</translation>
    </message>
    <message>
      <location filename="../reports/templates/density.html" />
      <source>No road side has both a range and a length.</source>
      <translation>Aucun côté de route n’a à la fois une plage et une longueur.</translation>
    </message>
    <message>
      <location filename="../reports/templates/match_rates.html" />
      <source>Match</source>
      <translation>Concordants</translation>
    </message>
    <message>
      <location filename="../reports/templates/match_rates.html" />
      <source>Match or tied</source>
      <translation>Concordants ou ex æquo</translation>
    </message>
    <message>
      <location filename="../reports/templates/match_rates.html" />
      <source>Short of {mark:g}% by</source>
      <translation>Écart au seuil de {mark:g} %</translation>
    </message>
    <message>
      <location filename="../reports/templates/match_rates.html" />
      <source>How the file was read</source>
      <translation>Comment le fichier a été lu</translation>
    </message>
    <message>
      <location filename="../reports/templates/msag.html" />
      <source>Match rates</source>
      <translation>Taux de concordance</translation>
    </message>
    <message>
      <location filename="../reports/templates/msag.html" />
      <source>A range matches only in full, and in the same ESN and community. It is tied when some of its numbers match twice.</source>
      <translation>Une plage ne concorde qu’en entier, et dans le même ESN et la même localité. Elle est ex æquo quand certains de ses numéros concordent deux fois.</translation>
    </message>
    <message>
      <location filename="../reports/templates/parts.html" />
      <source>These are the first {shown} of {total}. The workbook has them all.</source>
      <translation>Voici les {shown} premiers éléments sur {total}. Le classeur les contient tous.</translation>
    </message>
    <message>
      <location filename="../reports/templates/validation.html" />
      <source>Data passes when all of it was checked and no error is open.</source>
      <translation>Les données sont conformes si elles ont toutes été vérifiées et n’ont aucune erreur non résolue.</translation>
    </message>
    <message>
      <location filename="../reports/templates/validation.html" />
      <source>causes: {count:,}</source>
      <translation>causes : {count:,}</translation>
    </message>
    <message>
      <location filename="../reports/templates/validation.html" />
      <source>Rules that crashed</source>
      <translation>Règles qui ont planté</translation>
    </message>
    <message>
      <location filename="../reports/templates/validation.html" />
      <source>Their faults are not known. This is a defect of the plugin, not of your data: please report it.</source>
      <translation>Leurs défauts sont inconnus. Le problème vient de l’extension et non de vos données : veuillez le signaler.</translation>
    </message>
    <message>
      <location filename="../reports/templates/validation/ali.html" />
      <source>Telephone records that match the map</source>
      <translation>Enregistrements téléphoniques qui concordent avec la carte</translation>
    </message>
    <message>
      <location filename="../reports/templates/validation/ali.html" />
      <source>The rate counts matched and tied records of the ALI extract. The mark is {mark:g}%.</source>
      <translation>Le taux compte les enregistrements concordants et ex æquo de l’extrait ALI. Le seuil est de {mark:g} %.</translation>
    </message>
    <message>
      <location filename="../reports/templates/validation/ali.html" />
      <source>Against</source>
      <translation>Comparés à</translation>
    </message>
    <message>
      <location filename="../reports/templates/validation/ali.html" />
      <source>Zone</source>
      <translation>Zone</translation>
    </message>
    <message>
      <location filename="../reports/templates/validation/ali.html" />
      <source>Rate</source>
      <translation>Taux</translation>
    </message>
    <message>
      <location filename="../reports/templates/validation/ali.html" />
      <source>Road ranges</source>
      <translation>Plages des routes</translation>
    </message>
    <message>
      <location filename="../reports/templates/validation/ali.html" />
      <source>{count:,} short of the mark</source>
      <translation>Il en manque {count:,} pour le seuil</translation>
    </message>
    <message>
      <location filename="../reports/templates/validation/ali.html" />
      <source>Meets the mark</source>
      <translation>Atteint le seuil</translation>
    </message>
    <message>
      <location filename="../reports/templates/validation/conventions.html" />
      <source>The data's conventions</source>
      <translation>Conventions des données</translation>
    </message>
    <message>
      <location filename="../reports/templates/validation/conventions.html" />
      <source>Features are judged against these, and fixes are written in them. A profile can overrule each.</source>
      <translation>Les entités sont jugées selon ces conventions, et les corrections les respectent. Un profil peut remplacer chacune d’elles.</translation>
    </message>
    <message>
      <location filename="../reports/templates/validation/conventions.html" />
      <source>(set in the profile)</source>
      <translation>(définie dans le profil)</translation>
    </message>
    <message>
      <location filename="../reports/templates/validation/counts.html" />
      <source>Findings by rule</source>
      <translation>Anomalies par règle</translation>
    </message>
    <message>
      <location filename="../reports/templates/validation/counts.html" />
      <source>Severity</source>
      <translation>Gravité</translation>
    </message>
    <message>
      <location filename="../reports/templates/validation/counts.html" />
      <source>What is wrong</source>
      <translation>Problème</translation>
    </message>
    <message>
      <location filename="../reports/templates/validation/counts.html" />
      <source>Rule</source>
      <translation>Règle</translation>
    </message>
    <message>
      <location filename="../reports/templates/validation/counts.html" />
      <source>Open</source>
      <translation>Non résolues</translation>
    </message>
    <message>
      <location filename="../reports/templates/validation/counts.html" />
      <source>Causes</source>
      <translation>Causes</translation>
    </message>
    <message>
      <location filename="../reports/templates/validation/counts.html" />
      <source>“Addresses” adds up the address points that each finding affects.</source>
      <translation>« Adresses » additionne les points d’adresse que touche chaque anomalie.</translation>
    </message>
    <message>
      <location filename="../reports/templates/validation/counts.html" />
      <source>Findings that one edit would clear are one cause, which is counted and listed under the rule of its worst finding.</source>
      <translation>Les anomalies qu’une seule modification résoudrait forment une cause, comptée et présentée sous la règle de son anomalie la plus grave.</translation>
    </message>
    <message>
      <location filename="../reports/templates/validation/counts.html" />
      <source>Findings by layer</source>
      <translation>Anomalies par couche</translation>
    </message>
    <message>
      <location filename="../reports/templates/validation/counts.html" />
      <source>Layer</source>
      <translation>Couche</translation>
    </message>
    <message>
      <location filename="../reports/templates/validation/counts.html" />
      <source>Role</source>
      <translation>Rôle</translation>
    </message>
    <message>
      <location filename="../reports/templates/validation/counts.html" />
      <source>Checked</source>
      <translation>Vérifiées</translation>
    </message>
    <message>
      <location filename="../reports/templates/validation/counts.html" />
      <source>Out of scope</source>
      <translation>Hors portée</translation>
    </message>
    <message>
      <location filename="../reports/templates/validation/counts.html" />
      <source>The data set as a whole</source>
      <translation>L’ensemble du jeu de données</translation>
    </message>
    <message>
      <location filename="../reports/templates/validation/coverage.html" />
      <source>What was not checked</source>
      <translation>Ce qui n’a pas été vérifié</translation>
    </message>
    <message>
      <location filename="../reports/templates/validation/coverage.html" />
      <source>A skipped rule is not a pass: its faults may still be there.</source>
      <translation>Une règle ignorée n’est pas une réussite : ses défauts peuvent être présents.</translation>
    </message>
    <message>
      <location filename="../reports/templates/validation/coverage.html" />
      <source>Why</source>
      <translation>Motif</translation>
    </message>
    <message>
      <location filename="../reports/templates/validation/coverage.html" />
      <source>Rules skipped</source>
      <translation>Règles ignorées</translation>
    </message>
    <message>
      <location filename="../reports/templates/validation/coverage.html" />
      <source>Rules that found nothing</source>
      <translation>Règles qui n’ont rien trouvé</translation>
    </message>
    <message>
      <location filename="../reports/templates/validation/coverage.html" />
      <source>How the data was read</source>
      <translation>Comment les données ont été lues</translation>
    </message>
    <message>
      <location filename="../reports/templates/validation/density.html" />
      <source>Road sides by the numbers in their range for each mile. The median is {median:,.0f}. A side above {threshold:,.0f} often has a mistyped range.</source>
      <translation>Côtés de route selon le nombre de numéros de leur plage par mille. La médiane est de {median:,.0f}. Au-delà de {threshold:,.0f}, un côté a souvent une plage mal saisie.</translation>
    </message>
    <message>
      <location filename="../reports/templates/validation/density.html" />
      <source>The densest segments</source>
      <translation>Les tronçons les plus denses</translation>
    </message>
    <message>
      <location filename="../reports/templates/validation/density.html" />
      <source>Feature</source>
      <translation>Entité</translation>
    </message>
    <message>
      <location filename="../reports/templates/validation/density.html" />
      <source>Left</source>
      <translation>Gauche</translation>
    </message>
    <message>
      <location filename="../reports/templates/validation/density.html" />
      <source>Right</source>
      <translation>Droite</translation>
    </message>
    <message>
      <location filename="../reports/templates/validation/density.html" />
      <source>Miles</source>
      <translation>Milles</translation>
    </message>
    <message>
      <location filename="../reports/templates/validation/density.html" />
      <source>Numbers a mile</source>
      <translation>Numéros par mille</translation>
    </message>
    <message>
      <location filename="../reports/templates/validation/density.html" />
      <source>Segments above the limit in all: {count:,}.</source>
      <translation>Total des tronçons au-delà de la limite : {count:,}.</translation>
    </message>
    <message>
      <location filename="../reports/templates/validation/findings.html" />
      <source>The findings, and how to fix them</source>
      <translation>Les anomalies et la façon de les corriger</translation>
    </message>
    <message>
      <location filename="../reports/templates/validation/findings.html" />
      <source>In the standard: {section}</source>
      <translation>Dans la norme : {section}</translation>
    </message>
    <message>
      <location filename="../reports/templates/validation/findings.html" />
      <source>Excepted and not listed: {count:,}</source>
      <translation>En exception et non énumérées : {count:,}</translation>
    </message>
    <message>
      <location filename="../reports/templates/validation/findings.html" />
      <source>Why it matters</source>
      <translation>Pourquoi c’est important</translation>
    </message>
    <message>
      <location filename="../reports/templates/validation/findings.html" />
      <source>How to fix it</source>
      <translation>Comment corriger</translation>
    </message>
    <message>
      <location filename="../reports/templates/validation/findings.html" />
      <source>These follow from other findings, and are listed beneath those.</source>
      <translation>Ces anomalies découlent d’autres anomalies, sous lesquelles elles figurent.</translation>
    </message>
    <message>
      <location filename="../reports/templates/validation/findings.html" />
      <source>Finding</source>
      <translation>Anomalie</translation>
    </message>
    <message>
      <location filename="../reports/templates/validation/findings.html" />
      <source>With {features}</source>
      <translation>Avec {features}</translation>
    </message>
    <message>
      <location filename="../reports/templates/validation/findings.html" />
      <source>Safe fix: {fix}</source>
      <translation>Correction sûre : {fix}</translation>
    </message>
    <message>
      <location filename="../reports/templates/validation/findings.html" />
      <source>Fix to review: {fix}</source>
      <translation>Correction à réviser : {fix}</translation>
    </message>
    <message>
      <location filename="../reports/templates/validation/findings.html" />
      <source>Other findings with this cause: {count:,}</source>
      <translation>Autres anomalies ayant cette cause : {count:,}</translation>
    </message>
    <message>
      <location filename="../reports/templates/validation/impact.html" />
      <source>Addresses from which a call would route wrongly or not at all: {affected:,} of {addresses:,}.</source>
      <translation>Adresses d’où un appel serait mal acheminé ou ne le serait pas : {affected:,} sur {addresses:,}.</translation>
    </message>
    <message>
      <location filename="../reports/templates/validation/impact.html" />
      <source>Not inside a boundary of every service: {count:,}</source>
      <translation>Hors des limites d’au moins un service : {count:,}</translation>
    </message>
    <message>
      <location filename="../reports/templates/validation/impact.html" />
      <source>Sent to another agency, or to none, when placed by the road's range: {count:,}</source>
      <translation>Envoyées à un autre organisme, ou à aucun, si elles sont situées par la plage de la route : {count:,}</translation>
    </message>
    <message>
      <location filename="../reports/templates/validation/impact.html" />
      <source>Boundaries tested: {services}.</source>
      <translation>Limites testées : {services}.</translation>
    </message>
    <message>
      <location filename="../reports/templates/validation/impact.html" />
      <source>Further addresses that route by their point, but have no range to fall back on: {count:,}.</source>
      <translation>Autres adresses acheminées par leur point, mais sans plage de repli : {count:,}.</translation>
    </message>
    <message>
      <location filename="../reports/templates/validation/impact.html" />
      <source>Call routing was not tested: that needs address points, and PSAP, law, fire or EMS boundaries.</source>
      <translation>L’acheminement des appels n’a pas été testé : il faut des points d’adresse et des limites de CASP, de police, d’incendie ou d’ambulance.</translation>
    </message>
    <message>
      <location filename="../reports/templates/validation/map.html" />
      <source>Map of the faults</source>
      <translation>Carte des défauts</translation>
    </message>
    <message>
      <location filename="../reports/templates/validation/map.html" />
      <source>{miles:g} mi</source>
      <translation>{miles:g} mi</translation>
    </message>
    <message>
      <location filename="../reports/templates/validation/map.html" />
      <source>Open findings, with north up. One mark may stand for several.</source>
      <translation>Anomalies non résolues, le nord en haut. Une marque peut en représenter plusieurs.</translation>
    </message>
    <message>
      <location filename="../reports/templates/validation/map.html" />
      <source>Far outside this map: {count:,}.</source>
      <translation>Loin hors de cette carte : {count:,}.</translation>
    </message>
    <message>
      <location filename="../reports/templates/versions.html" />
      <source>IDs were regenerated</source>
      <translation>Les identifiants ont été régénérés</translation>
    </message>
    <message>
      <location filename="../reports/templates/versions.html" />
      <source>Some IDs did not last</source>
      <translation>Certains identifiants n’ont pas été conservés</translation>
    </message>
    <message>
      <location filename="../reports/templates/versions.html" />
      <source>Every feature kept its ID</source>
      <translation>Chaque entité a gardé son identifiant</translation>
    </message>
    <message>
      <location filename="../reports/templates/versions.html" />
      <source>The IDs could not be compared</source>
      <translation>Les identifiants n’ont pas pu être comparés</translation>
    </message>
    <message>
      <location filename="../reports/templates/versions.html" />
      <source>A system that tracks features by such a field sees each of them deleted and added again.</source>
      <translation>Un système qui suit les entités par un tel champ voit chacune d’elles supprimée, puis ajoutée de nouveau.</translation>
    </message>
    <message>
      <location filename="../reports/templates/versions.html" />
      <source>New findings</source>
      <translation>Nouvelles anomalies</translation>
    </message>
    <message>
      <location filename="../reports/templates/versions.html" />
      <source>Findings resolved</source>
      <translation>Anomalies résolues</translation>
    </message>
    <message>
      <location filename="../reports/templates/versions.html" />
      <source>Layers</source>
      <translation>Couches</translation>
    </message>
    <message>
      <location filename="../reports/templates/versions.html" />
      <source>New fields in {layer}: {fields}.</source>
      <translation>Nouveaux champs de {layer} : {fields}.</translation>
    </message>
    <message>
      <location filename="../reports/templates/versions.html" />
      <source>Fields no longer in {layer}: {fields}.</source>
      <translation>Champs retirés de {layer} : {fields}.</translation>
    </message>
    <message>
      <location filename="../reports/templates/versions.html" />
      <source>Identifiers</source>
      <translation>Identifiants</translation>
    </message>
    <message>
      <location filename="../reports/templates/versions.html" />
      <source>A feature is recognized by its place and its address or name, so its ID can be judged.</source>
      <translation>Une entité est reconnue par sa position et par son adresse ou son nom, ce qui permet de juger son identifiant.</translation>
    </message>
    <message>
      <location filename="../reports/templates/versions.html" />
      <source>Findings of the other rules</source>
      <translation>Anomalies des autres règles</translation>
    </message>
    <message>
      <location filename="../reports/templates/versions.html" />
      <source>Earlier</source>
      <translation>Avant</translation>
    </message>
    <message>
      <location filename="../reports/templates/versions.html" />
      <source>Current</source>
      <translation>Maintenant</translation>
    </message>
    <message>
      <location filename="../reports/templates/versions.html" />
      <source>New</source>
      <translation>Nouvelles</translation>
    </message>
    <message>
      <location filename="../reports/templates/versions.html" />
      <source>Resolved</source>
      <translation>Résolues</translation>
    </message>
    <message>
      <location filename="../reports/templates/versions.html" />
      <source>Neither version has any.</source>
      <translation>Aucune des deux versions n’en a.</translation>
    </message>
    <message>
      <location filename="../reports/templates/versions.html" />
      <source>{rule} did not run on both versions: {reason}.</source>
      <translation>{rule} n’a pas été exécutée sur les deux versions : {reason}.</translation>
    </message>
    <message>
      <location filename="../reports/templates/versions.html" />
      <source>What changed</source>
      <translation>Ce qui a changé</translation>
    </message>
    <message>
      <location filename="../reports/templates/versions.html" />
      <source>Field</source>
      <translation>Champ</translation>
    </message>
    <message>
      <location filename="../reports/templates/versions.html" />
      <source>Features</source>
      <translation>Entités</translation>
    </message>
    <message>
      <location filename="../reports/templates/versions.html" />
      <source>Examples</source>
      <translation>Exemples</translation>
    </message>
    <message>
      <location filename="../reports/templates/versions.html" />
      <source>Dates of update, row numbers and regenerated IDs are not counted as changes.</source>
      <translation>Les dates de mise à jour, les numéros de ligne et les identifiants régénérés ne comptent pas comme des modifications.</translation>
    </message>
    <message>
      <location filename="../reports/templates/versions.html" />
      <source>Name</source>
      <translation>Nom</translation>
    </message>
    <message>
      <location filename="../reports/templates/versions.html" />
      <source>ID</source>
      <translation>Identifiant</translation>
    </message>
    <message>
      <location filename="../reports/validation_report.py" />
      <source>Validation report</source>
      <translation>Rapport de validation</translation>
    </message>
    <message>
      <location filename="../reports/validation_report.py" />
      <source>About</source>
      <translation>À propos</translation>
    </message>
    <message>
      <location filename="../reports/verdict.py" />
      <source>PASSED against {profile}</source>
      <translation>RÉUSSITE selon {profile}</translation>
    </message>
    <message>
      <location filename="../reports/verdict.py" />
      <source>FAILED against {profile}</source>
      <translation>ÉCHEC selon {profile}</translation>
    </message>
    <message>
      <location filename="../reports/verdict.py" />
      <source>INCOMPLETE against {profile}</source>
      <translation>INCOMPLET selon {profile}</translation>
    </message>
    <message>
      <location filename="../reports/verdict.py" />
      <source>errors: {error:,}, warnings: {warning:,}, notices: {notice:,}, excepted: {excepted:,}</source>
      <translation>erreurs : {error:,}, avertissements : {warning:,}, avis : {notice:,}, en exception : {excepted:,}</translation>
    </message>
    <message>
      <location filename="../reports/verdict.py" />
      <source>Passed: no errors</source>
      <translation>Réussite : aucune erreur</translation>
    </message>
    <message>
      <location filename="../reports/verdict.py" />
      <source>Incomplete: not all was checked</source>
      <translation>Incomplet : tout n’a pas été vérifié</translation>
    </message>
    <message>
      <location filename="../reports/verdict.py" />
      <source>Failed: a rule crashed</source>
      <translation>Échec : une règle a planté</translation>
    </message>
    <message>
      <location filename="../reports/verdict.py" />
      <source>Failed: {count:,} errors with 1 cause</source>
      <translation>Échec : {count:,} erreurs, 1 cause</translation>
    </message>
    <message>
      <location filename="../reports/verdict.py" />
      <source>Failed: {count:,} errors with {causes:,} causes</source>
      <translation>Échec : {count:,} erreurs, {causes:,} causes</translation>
    </message>
    <message>
      <location filename="../reports/verdict.py" />
      <source>Failed: 1 error to fix</source>
      <translation>Échec : 1 erreur à corriger</translation>
    </message>
    <message>
      <location filename="../reports/verdict.py" />
      <source>Failed: {count:,} errors to fix</source>
      <translation>Échec : {count:,} erreurs à corriger</translation>
    </message>
    <message>
      <location filename="../reports/verdict.py" />
      <source>Nothing was checked: every rule was skipped.</source>
      <translation>Rien n’a été vérifié : toutes les règles ont été ignorées.</translation>
    </message>
    <message>
      <location filename="../reports/verdict.py" />
      <source>Rules run: {run}, skipped: {skipped}, crashed: {crashed}.</source>
      <translation>Règles exécutées : {run}, ignorées : {skipped}, plantées : {crashed}.</translation>
    </message>
    <message>
      <location filename="../reports/verdict.py" />
      <source>Skipped ({reason}): {rules}</source>
      <translation>Ignorées ({reason}) : {rules}</translation>
    </message>
    <message>
      <location filename="../reports/version_report.py" />
      <source>The earlier version is under {earlier} and the current one under {current}, whose rules differ.</source>
      <translation>La version antérieure suit {earlier} et la version actuelle, {current}, dont les règles diffèrent.</translation>
    </message>
    <message>
      <location filename="../reports/version_report.py" />
      <source>Only in the current version, so not compared: {layers}.</source>
      <translation>Seulement dans la version actuelle, donc sans comparaison : {layers}.</translation>
    </message>
    <message>
      <location filename="../reports/version_report.py" />
      <source>Only in the earlier version: {layers}.</source>
      <translation>Seulement dans la version antérieure : {layers}.</translation>
    </message>
    <message>
      <location filename="../reports/version_report.py" />
      <source>{layer} has no ID field in both versions.</source>
      <translation>{layer} n’a pas de champ d’identifiant dans les deux versions.</translation>
    </message>
    <message>
      <location filename="../reports/version_report.py" />
      <source>{layer} has no usable coordinate system in a version, so its features are paired by ID alone.</source>
      <translation>{layer} n’a pas de système de coordonnées utilisable dans l’une des versions; ses entités sont donc appariées par leur seul identifiant.</translation>
    </message>
    <message>
      <location filename="../reports/version_report.py" />
      <source>{rule} did not run: {reason}.</source>
      <translation>{rule} n’a pas été exécutée : {reason}.</translation>
    </message>
    <message>
      <location filename="../reports/version_report.py" />
      <source>Comparison with the earlier version</source>
      <translation>Comparaison avec la version antérieure</translation>
    </message>
    <message>
      <location filename="../reports/version_report.py" />
      <source>{current} against {earlier}</source>
      <translation>{current} par rapport à {earlier}</translation>
    </message>
    <message>
      <location filename="../reports/version_report.py" />
      <source>Added</source>
      <translation>Ajoutées</translation>
    </message>
    <message>
      <location filename="../reports/version_report.py" />
      <source>Removed</source>
      <translation>Supprimées</translation>
    </message>
    <message>
      <location filename="../reports/version_report.py" />
      <source>Changed</source>
      <translation>Modifiées</translation>
    </message>
    <message>
      <location filename="../reports/version_report.py" />
      <source>Resolved findings</source>
      <translation>Anomalies résolues</translation>
    </message>
    <message>
      <location filename="../reports/version_report.py" />
      <source>Unchanged</source>
      <translation>Inchangées</translation>
    </message>
    <message>
      <location filename="../reports/version_report.py" />
      <source>Values in both</source>
      <translation>Valeurs dans les deux</translation>
    </message>
    <message>
      <location filename="../reports/version_report.py" />
      <source>Kept</source>
      <translation>Conservées</translation>
    </message>
    <message>
      <location filename="../reports/version_report.py" />
      <source>On another feature</source>
      <translation>Sur une autre entité</translation>
    </message>
    <message>
      <location filename="../reports/version_report.py" />
      <source>Address points on the roads' ranges</source>
      <translation>Points d’adresse dans les plages des routes</translation>
    </message>
    <message>
      <location filename="../reports/version_report.py" />
      <source>ALI on the roads, by ESN</source>
      <translation>ALI sur les routes, par ESN</translation>
    </message>
    <message>
      <location filename="../reports/version_report.py" />
      <source>ALI on the roads, by community</source>
      <translation>ALI sur les routes, par localité</translation>
    </message>
    <message>
      <location filename="../reports/version_report.py" />
      <source>ALI on the address points, by ESN</source>
      <translation>ALI sur les points d’adresse, par ESN</translation>
    </message>
    <message>
      <location filename="../reports/version_report.py" />
      <source>ALI on the address points, by community</source>
      <translation>ALI sur les points d’adresse, par localité</translation>
    </message>
    <message>
      <location filename="../reports/version_report.py" />
      <source>The map in the MSAG</source>
      <translation>La carte dans le MSAG</translation>
    </message>
    <message>
      <location filename="../reports/version_report.py" />
      <source>Earlier %</source>
      <translation>% antérieur</translation>
    </message>
    <message>
      <location filename="../reports/version_report.py" />
      <source>Current %</source>
      <translation>% actuel</translation>
    </message>
    <message>
      <location filename="../reports/version_report.py" />
      <source>Unmatched earlier</source>
      <translation>Non concordants avant</translation>
    </message>
    <message>
      <location filename="../reports/version_report.py" />
      <source>Unmatched now</source>
      <translation>Non concordants maintenant</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_incomplete.py" />
      <source>Address point has no number or no street</source>
      <translation>Un point d’adresse n’a pas de numéro ou pas de rue</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_incomplete.py" />
      <source>No call can be matched to the point, and no other address check can judge it.</source>
      <translation>Aucun appel ne peut concorder avec le point, et aucune autre vérification d’adresse ne peut le juger.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_incomplete.py" />
      <source>Fill in the number and the street, or a landmark's name. Retire or delete a point that is no address.</source>
      <translation>Remplissez le numéro et la rue, ou le nom d’un point de repère. Retirez ou supprimez un point qui n’est pas une adresse.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_incomplete.py" />
      <source>A point on {street} has no house number.</source>
      <translation>Un point sur {street} n’a pas de numéro civique.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_incomplete.py" />
      <source>The point numbered {number} has no street.</source>
      <translation>Le point portant le numéro {number} n’a pas de rue.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_incomplete.py" />
      <source>The point has no house number and no street.</source>
      <translation>Le point n’a ni numéro civique ni rue.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_match.py" />
      <source>Address and road are in different zones</source>
      <translation>L’adresse et la route sont dans des zones différentes</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_match.py" />
      <source>The address fails to match, or gets other responders by its range than by its point.</source>
      <translation>L’adresse ne concorde pas, ou sa plage lui donne d’autres intervenants que son point.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_match.py" />
      <source>Correct the zone on the point or on the road's side. Split the road if the zone changes along it.</source>
      <translation>Corrigez la zone du point ou du côté de la route. Scindez la route si la zone change sur son parcours.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_match.py" />
      <source>Give the point the zone of the road</source>
      <translation>Donner au point la zone de la route</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_match.py" />
      <source>Give the road's side the zone of the point</source>
      <translation>Donner au côté de la route la zone du point</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_match.py" />
      <source>{address} has {ours}, but the {side} range {span} that holds it has {theirs}.</source>
      <translation>{address} a {ours}, mais la plage de {side} {span} qui contient cette adresse a {theirs}.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_match.py" />
      <source>{street}: {numbers} have {ours}, but the {side} range {span} that holds them has {theirs}.</source>
      <translation>{street} : les numéros {numbers} ont {ours}, mais la plage de {side} {span} qui les contient a {theirs}.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_match.py" />
      <source>Address matches several roads</source>
      <translation>L’adresse concorde avec plusieurs routes</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_match.py" />
      <source>A call from this address can be placed on any of them.</source>
      <translation>Un appel provenant de cette adresse peut être situé sur n’importe laquelle.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_match.py" />
      <source>Fill in the point's community, or remove the alias or legacy name that two streets share.</source>
      <translation>Remplissez la localité du point, ou retirez le nom alternatif ou hérité que partagent deux rues.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_match.py" />
      <source>{address} fits {count} sides: {sides}. They share an alias or a legacy name.</source>
      <translation>{address} correspond à {count} côtés : {sides}. Ils partagent un nom alternatif ou hérité.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_match.py" />
      <source>{address} fits {count} sides: {sides}. The point has no zone that tells them apart.</source>
      <translation>{address} correspond à {count} côtés : {sides}. Le point n’a aucune zone qui les distingue.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_match.py" />
      <source>{count:,} points on its side do.</source>
      <translation>C’est le cas de {count:,} points de son côté.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_match.py" />
      <source>Stored segment or side is not the matching one</source>
      <translation>Le tronçon ou le côté enregistré n’est pas celui qui concorde</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_match.py" />
      <source>Systems that follow the stored link place the address on another segment or side than its number does.</source>
      <translation>Les systèmes qui suivent le lien enregistré situent l’adresse sur un autre tronçon ou côté que ne l’indique son numéro.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_match.py" />
      <source>Store the segment and the side that hold the number. Links go stale when a road is split or flipped.</source>
      <translation>Enregistrez le tronçon et le côté qui contiennent le numéro. Les liens deviennent périmés quand une route est scindée ou inversée.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_match.py" />
      <source>{address} stores {stored}, but the {side} range {span} holds it: {right}.</source>
      <translation>{address} indique {stored}, mais c’est la plage de {side} {span} qui contient cette adresse : {right}.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_match.py" />
      <source>{street}: {numbers} store {stored}, but the {side} range {span} holds them: {right}.</source>
      <translation>{street} : les numéros {numbers} indiquent {stored}, mais c’est la plage de {side} {span} qui les contient : {right}.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_match.py" />
      <source>Store the matching segment and side</source>
      <translation>Enregistrer le tronçon et le côté qui concordent</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_position.py" />
      <source>Address is on the wrong side of the road</source>
      <translation>L’adresse est du mauvais côté de la route</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_position.py" />
      <source>The sides of a road can be in different zones, and responders look for a house on the side of its range.</source>
      <translation>Les côtés d’une route peuvent être dans des zones différentes, et les intervenants cherchent une maison du côté de sa plage.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_position.py" />
      <source>Move or renumber the point, or swap the road's ranges. For a true exception, give it a segment of its own.</source>
      <translation>Déplacez ou renumérotez le point, ou permutez les plages de la route. Pour une vraie exception, donnez-lui son propre tronçon.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_position.py" />
      <source>{address} stands across the road from the {side} range {span}, which holds it.</source>
      <translation>{address} se trouve du côté opposé à la plage de {side} {span}, qui contient cette adresse.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_position.py" />
      <source>{street}: the addresses {numbers} stand across the road from the {side} range {span}.</source>
      <translation>{street} : les adresses {numbers} se trouvent du côté opposé à la plage de {side} {span}.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_position.py" />
      <source>{street}: the addresses {numbers} stand across the road from {spans}. The sides may be swapped.</source>
      <translation>{street} : les adresses {numbers} se trouvent du côté opposé à {spans}. Les côtés sont peut-être permutés.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_position.py" />
      <source>Address is out of order</source>
      <translation>L’adresse est hors séquence</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_position.py" />
      <source>A house that breaks the order of its street is hard to find. Its number or its point is often a mistake.</source>
      <translation>Une maison qui rompt l’ordre de sa rue est difficile à trouver. Son numéro ou son point est souvent erroné.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_position.py" />
      <source>Check the number and the position of the point, and of the neighbor that the message names.</source>
      <translation>Vérifiez le numéro et la position du point, et ceux du voisin que nomme le message.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_position.py" />
      <source>{address} stands {distance} before number {other}, but should come after it.</source>
      <translation>{address} se trouve {distance} avant le numéro {other}, mais devrait le suivre.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_position.py" />
      <source>{address} stands {distance} past number {other}, but should come before it.</source>
      <translation>{address} se trouve {distance} après le numéro {other}, mais devrait le précéder.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_position.py" />
      <source>Address is on another block than its range</source>
      <translation>L’adresse est dans un autre îlot que sa plage</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_position.py" />
      <source>A call placed by the range sends responders to another part of the street than the point does.</source>
      <translation>Un appel situé par la plage envoie les intervenants ailleurs dans la rue que ne le fait le point.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_position.py" />
      <source>Move or renumber the point, or correct the ranges of the two segments.</source>
      <translation>Déplacez ou renumérotez le point, ou corrigez les plages des deux tronçons.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_position.py" />
      <source>the range {span}</source>
      <translation>la plage {span}</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_position.py" />
      <source>a side with no range</source>
      <translation>un côté sans plage</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_position.py" />
      <source>{street}: the {side} range {span} holds {numbers}, which stand by {beside} on another segment.</source>
      <translation>{street} : la plage de {side} {span} contient les numéros {numbers}, qui bordent {beside} sur un autre tronçon.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_position.py" />
      <source>{address} is {distance} from the range {span} that holds it, and stands by {beside}.</source>
      <translation>{address} est à {distance} de la plage {span} qui contient cette adresse, et borde {beside}.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_position.py" />
      <source>Address is far from its road</source>
      <translation>Une adresse est loin de sa route</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_position.py" />
      <source>A call placed by the point and one placed by the range send responders to places that are far apart.</source>
      <translation>Un appel situé par le point et un appel situé par la plage envoient les intervenants à des endroits éloignés l’un de l’autre.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_position.py" />
      <source>Move the point or correct its address. If it is right, its road may be drawn too short or be misnamed.</source>
      <translation>Déplacez le point ou corrigez son adresse. S’il est exact, sa route est peut-être tracée trop courte ou mal nommée.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_position.py" />
      <source>Most points are about {distance} from a road.</source>
      <translation>La plupart des points sont à environ {distance} d’une route.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_position.py" />
      <source>{street}: the {side} range {span} holds {numbers}, in a row of houses {distance} away. Their road may be missing, misnamed or without a range.</source>
      <translation>{street} : la plage de {side} {span} contient les numéros {numbers}, dans une rangée de maisons à {distance} de là. Leur route est peut-être manquante, mal nommée ou sans plage.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_position.py" />
      <source>{address} is {distance} from the {side} range {span} that holds it.</source>
      <translation>{address} est à {distance} de la plage de {side} {span} qui contient cette adresse.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_position.py" />
      <source>{street}: {numbers} are {distance} from the {side} range {span} that holds them.</source>
      <translation>{street} : les numéros {numbers} sont à {distance} de la plage de {side} {span} qui les contient.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_range.py" />
      <source>No range holds this number</source>
      <translation>Aucune plage ne contient ce numéro</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_range.py" />
      <source>The address cannot be placed or validated on the roads, which are the fallback when its point is not found.</source>
      <translation>L’adresse ne peut être ni située ni validée sur les routes, qui servent de repli quand son point est introuvable.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_range.py" />
      <source>Extend the range of the side that it stands by, or correct the point's number.</source>
      <translation>Prolongez la plage du côté qu’elle borde, ou corrigez le numéro du point.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_range.py" />
      <source>The side that it stands by has no range.</source>
      <translation>Le côté que l’adresse borde n’a pas de plage.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_range.py" />
      <source>It stands by the {side} range {span}.</source>
      <translation>L’adresse borde la plage de {side} {span}.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_range.py" />
      <source>{street}: no range holds {numbers}, past the street's end. A segment may be missing or misnamed.</source>
      <translation>{street} : aucune plage ne contient {numbers}, au-delà du bout de la rue. Un tronçon est peut-être manquant ou mal nommé.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_range.py" />
      <source>{street}: {numbers} stand by the {side} range {span}, but no range holds them.</source>
      <translation>{street} : les numéros {numbers} bordent la plage de {side} {span}, mais aucune plage ne les contient.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_range.py" />
      <source>{street}: {numbers} stand by a {side} side that has no range, and no range holds them.</source>
      <translation>{street} : les numéros {numbers} bordent un côté de {side} sans plage, et aucune plage ne les contient.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_range.py" />
      <source>No range holds {address} and the rest of {numbers}, far from any road of that very name. A segment may be missing or misnamed.</source>
      <translation>Aucune plage ne contient {address} ni les autres numéros de {numbers}, loin de toute route portant exactement ce nom. Un tronçon est peut-être manquant ou mal nommé.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_range.py" />
      <source>{address}: no range of the street has that number prefix.</source>
      <translation>{address} : aucune plage de la rue n’a ce préfixe de numéro.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_range.py" />
      <source>{address}: the street has no range for it.</source>
      <translation>{address} : la rue n’a pas de plage pour ce numéro.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_range.py" />
      <source>{address} is odd, but the range around it, {span}, holds only even numbers.</source>
      <translation>{address} a un numéro impair, mais la plage qui l’encadre, {span}, ne contient que des numéros pairs.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_range.py" />
      <source>{address} is even, but the range around it, {span}, holds only odd numbers.</source>
      <translation>{address} a un numéro pair, mais la plage qui l’encadre, {span}, ne contient que des numéros impairs.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_range.py" />
      <source>{number} is past {street}'s last range, {span}.</source>
      <translation>Le {number} vient après la dernière plage de {street}, {span}.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_range.py" />
      <source>{number} is before {street}'s first range, {span}.</source>
      <translation>Le {number} vient avant la première plage de {street}, {span}.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_range.py" />
      <source>{address} is in none of the street's ranges. The nearest is {span}.</source>
      <translation>{address} n’est dans aucune plage de la rue. La plus proche est {span}.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_repeats.py" />
      <source>Duplicate address</source>
      <translation>Adresse en double</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_repeats.py" />
      <source>A call from an address with two points cannot be placed with certainty, and its validation may fail.</source>
      <translation>Un appel provenant d’une adresse qui a deux points ne peut pas être situé avec certitude, et sa validation peut échouer.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_repeats.py" />
      <source>Delete the spare point, tell the points apart by a unit or a building, or correct the wrong number.</source>
      <translation>Supprimez le point en trop, distinguez les points par une unité ou un bâtiment, ou corrigez le numéro erroné.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_repeats.py" />
      <source>{address} has {count:,} points, as far as {distance} from this one.</source>
      <translation>{address} a {count:,} points, jusqu’à {distance} de celui-ci.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_repeats.py" />
      <source>{address} has {count:,} points in the same place.</source>
      <translation>{address} a {count:,} points au même endroit.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_repeats.py" />
      <source>{address} has {count:,} points.</source>
      <translation>{address} a {count:,} points.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_repeats.py" />
      <source>Units have no point for their base address</source>
      <translation>Des unités n’ont pas de point pour leur adresse de base</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_repeats.py" />
      <source>The MSAG is made from the points without a unit, so this address would be missing from it.</source>
      <translation>Le MSAG est produit à partir des points sans unité; cette adresse en serait donc absente.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_repeats.py" />
      <source>Add a point with the same address and no unit.</source>
      <translation>Ajoutez un point ayant la même adresse, sans unité.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_repeats.py" />
      <source>the standard does not ask for a point without a unit</source>
      <translation>la norme n’exige pas de point sans unité</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_repeats.py" />
      <source>Add a point for {address}</source>
      <translation>Ajouter un point pour {address}</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_repeats.py" />
      <source>{address} has no point without a unit. Points with one: {count:,}.</source>
      <translation>{address} n’a aucun point sans unité. Points avec unité : {count:,}.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_repeats.py" />
      <source>Different addresses share a position</source>
      <translation>Des adresses différentes ont la même position</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_repeats.py" />
      <source>A point that was copied and never moved leads responders to another building.</source>
      <translation>Un point copié, mais jamais déplacé, mène les intervenants à un autre bâtiment.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_repeats.py" />
      <source>Move each point to its own structure or entrance.</source>
      <translation>Placez chaque point sur son propre bâtiment ou sa propre entrée.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_repeats.py" />
      <source>{count:,} of the {total:,} points share their position with another number, as when points are placed by parcel.</source>
      <translation>{count:,} des {total:,} points partagent leur position avec un autre numéro, comme lorsque les points sont placés par parcelle.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_repeats.py" />
      <source>{count:,} addresses share one position: {list}.</source>
      <translation>{count:,} adresses ont la même position : {list}.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_repeats.py" />
      <source>{count:,} units of {address} share one position.</source>
      <translation>{count:,} unités de {address} ont la même position.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_routing.py" />
      <source>Calls would route wrongly or not at all</source>
      <translation>Des appels seraient mal acheminés ou ne le seraient pas</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_routing.py" />
      <source>The agency that answers a call should not depend on whether the point or the road's range placed it.</source>
      <translation>L’organisme qui répond à un appel doit être le même, que l’appel soit situé par le point ou par la plage de la route.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_routing.py" />
      <source>Check the point and the boundary. Split the road where it crosses the boundary, sharing out its ranges.</source>
      <translation>Vérifiez le point et la limite. Scindez la route là où elle franchit la limite, en répartissant ses plages.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_routing.py" />
      <source>no PSAP, law, fire or EMS boundaries</source>
      <translation>aucune limite de CASP, de police, d’incendie ou d’ambulance</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_routing.py" />
      <source>{address}: {causes}</source>
      <translation>{address} : {causes}</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_routing.py" />
      <source>{numbers} {street}: {causes}</source>
      <translation>{numbers} {street} : {causes}</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_routing.py" />
      <source>with no street</source>
      <translation>sans rue</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_routing.py" />
      <source>A point</source>
      <translation>Un point</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_routing.py" />
      <source>Law</source>
      <translation>Police</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_routing.py" />
      <source>Fire</source>
      <translation>Incendie</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_routing.py" />
      <source>{service} has no polygon at the point.</source>
      <translation>{service} : aucun polygone au point.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_routing.py" />
      <source>{service} is {by_point} at the point, but has no polygon at the range.</source>
      <translation>{service} : {by_point} au point, mais aucun polygone à la plage.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_routing.py" />
      <source>{service} is {by_point} at the point, but {by_range} at the range.</source>
      <translation>{service} : {by_point} au point, mais {by_range} à la plage.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_sites.py" />
      <source>Address point is not on its parcel or building</source>
      <translation>Un point d’adresse n’est pas sur sa parcelle ou son bâtiment</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_sites.py" />
      <source>Responders are sent to the road or to a neighbor, and not to the property.</source>
      <translation>Les intervenants sont envoyés sur la route ou chez un voisin, et non à la propriété.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_sites.py" />
      <source>Move the point onto its property, or correct the address on the point or on the polygon.</source>
      <translation>Déplacez le point sur sa propriété, ou corrigez l’adresse du point ou du polygone.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_sites.py" />
      <source>no parcels or address polygons</source>
      <translation>aucune parcelle ni aucun polygone d’adresse</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_sites.py" />
      <source>The point is in no polygon of {layer}.</source>
      <translation>Le point n’est dans aucun polygone de {layer}.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_sites.py" />
      <source>The point is on {other} in {layer}, and a polygon nearby has the point's address.</source>
      <translation>Le point est sur {other} dans {layer}, et un polygone voisin porte l’adresse du point.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_street.py" />
      <source>No road has this street name</source>
      <translation>Aucune route ne porte ce nom de rue</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_street.py" />
      <source>Correct the name on the points or on the road, add an alias, or draw the missing road.</source>
      <translation>Corrigez le nom sur les points ou sur la route, ajoutez un nom alternatif ou tracez la route manquante.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_street.py" />
      <source>No road is called {street} (house numbers: {numbers}).</source>
      <translation>Aucune route ne s’appelle {street} (numéros : {numbers}).</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_street.py" />
      <source>No roads are drawn around these points.</source>
      <translation>Aucune route n’est tracée autour de ces points.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_street.py" />
      <source>{street} is nearby, and differs in its directional.</source>
      <translation>{street} est à proximité et diffère par son orientation.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_street.py" />
      <source>{street} is nearby, and differs in its type.</source>
      <translation>{street} est à proximité et diffère par son type.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_street.py" />
      <source>{street} is nearby, and may be the same street.</source>
      <translation>{street} est à proximité; c’est peut-être la même rue.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_street.py" />
      <source>The nearest road has no name.</source>
      <translation>La route la plus proche n’a pas de nom.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_street.py" />
      <source>The nearest road is {street}; a road may be missing or misnamed.</source>
      <translation>La route la plus proche est {street}; une route est peut-être manquante ou mal nommée.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/address_street.py" />
      <source>The nearest road is {street}; a road may be missing.</source>
      <translation>La route la plus proche est {street}; il manque peut-être une route.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/ali.py" />
      <source>Telephone record matches no road or no point</source>
      <translation>Un enregistrement téléphonique ne concorde avec aucune route ou aucun point</translation>
    </message>
    <message>
      <location filename="../rules/addresses/ali.py" />
      <source>A call from this line cannot be placed on the map, or is placed in another zone.</source>
      <translation>Un appel provenant de cette ligne ne peut pas être situé sur la carte, ou l’est dans une autre zone.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/ali.py" />
      <source>If the address is valid, add it to the map or correct the range. If not, report it to the telephone company.</source>
      <translation>Si l’adresse est valide, ajoutez-la à la carte ou corrigez la plage. Sinon, signalez-la à la compagnie de téléphone.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/ali.py" />
      <source>{address}, in row {rows}:</source>
      <translation>{address}, à la ligne {rows} :</translation>
    </message>
    <message>
      <location filename="../rules/addresses/ali.py" />
      <source>{address}, in {count:,} rows ({rows}):</source>
      <translation>{address}, dans {count:,} lignes ({rows}) :</translation>
    </message>
    <message>
      <location filename="../rules/addresses/ali.py" />
      <source>Too few telephone records match the map</source>
      <translation>Trop peu d’enregistrements téléphoniques concordent avec la carte</translation>
    </message>
    <message>
      <location filename="../rules/addresses/ali.py" />
      <source>Each unmatched record is a line whose calls the map cannot place. NENA's mark is a 98% match.</source>
      <translation>Chaque enregistrement non concordant est une ligne dont la carte ne peut pas situer les appels. Le seuil de la NENA est une concordance de 98 %.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/ali.py" />
      <source>Run “Match the ALI extract to the map”, which ranks the corrections by the records that they gain.</source>
      <translation>Exécutez « Apparier l’extrait ALI à la carte », qui classe les corrections selon les enregistrements qu’elles font gagner.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/ali.py" />
      <source>{rate} of the ALI records match a road in their ESN ({count} of {total}).</source>
      <translation>{rate} des enregistrements ALI concordent avec une route de leur ESN ({count} sur {total}).</translation>
    </message>
    <message>
      <location filename="../rules/addresses/ali.py" />
      <source>{rate} of the ALI records match a road in their community ({count} of {total}).</source>
      <translation>{rate} des enregistrements ALI concordent avec une route de leur localité ({count} sur {total}).</translation>
    </message>
    <message>
      <location filename="../rules/addresses/ali.py" />
      <source>{rate} of the ALI records match a point in their ESN ({count} of {total}).</source>
      <translation>{rate} des enregistrements ALI concordent avec un point de leur ESN ({count} sur {total}).</translation>
    </message>
    <message>
      <location filename="../rules/addresses/ali.py" />
      <source>{rate} of the ALI records match a point in their community ({count} of {total}).</source>
      <translation>{rate} des enregistrements ALI concordent avec un point de leur localité ({count} sur {total}).</translation>
    </message>
    <message>
      <location filename="../rules/addresses/ali.py" />
      <source>no roads or address points with street names and numbers</source>
      <translation>ni routes ni points d’adresse avec des noms de rues et des numéros</translation>
    </message>
    <message>
      <location filename="../rules/addresses/msag.py" />
      <source>MSAG numbers are not on the map</source>
      <translation>Des numéros du MSAG ne sont pas sur la carte</translation>
    </message>
    <message>
      <location filename="../rules/addresses/msag.py" />
      <source>The telephone company accepts these addresses, but a call from one cannot be placed on the map.</source>
      <translation>La compagnie de téléphone accepte ces adresses, mais un appel qui en provient ne peut pas être situé sur la carte.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/msag.py" />
      <source>Add the road or extend its range. If the numbers are not in use, have the MSAG row shortened or deleted.</source>
      <translation>Ajoutez la route ou prolongez sa plage. Si les numéros ne sont pas utilisés, faites raccourcir ou supprimer la ligne du MSAG.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/msag.py" />
      <source>Numbers on the map are not in the MSAG</source>
      <translation>Des numéros de la carte ne sont pas dans le MSAG</translation>
    </message>
    <message>
      <location filename="../rules/addresses/msag.py" />
      <source>The telephone company rejects a service order at these addresses, so the line gets no location record.</source>
      <translation>La compagnie de téléphone rejette une demande de service à ces adresses; la ligne n’a donc pas d’enregistrement de localisation.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/msag.py" />
      <source>Ask for the range to be added to the MSAG, or correct the name or range on the map.</source>
      <translation>Demandez l’ajout de la plage au MSAG, ou corrigez le nom ou la plage sur la carte.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/msag.py" />
      <source>MSAG and map disagree on the ESN or community</source>
      <translation>Le MSAG et la carte diffèrent sur l’ESN ou la localité</translation>
    </message>
    <message>
      <location filename="../rules/addresses/msag.py" />
      <source>A call routed by the MSAG and one routed by the map may reach different responders.</source>
      <translation>Un appel acheminé par le MSAG et un autre acheminé par la carte peuvent parvenir à des intervenants différents.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/msag.py" />
      <source>Check the boundary there, and correct whichever of the two is wrong.</source>
      <translation>Vérifiez la limite à cet endroit, et corrigez celui des deux qui est erroné.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/msag.py" />
      <source>Two MSAG rows hold the same number</source>
      <translation>Deux lignes du MSAG contiennent le même numéro</translation>
    </message>
    <message>
      <location filename="../rules/addresses/msag.py" />
      <source>An address in both rows may be given either row's ESN.</source>
      <translation>Une adresse présente dans les deux lignes peut recevoir l’ESN de l’une ou de l’autre.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/msag.py" />
      <source>Have one of the rows shortened or deleted.</source>
      <translation>Faites raccourcir ou supprimer l’une des lignes.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/msag.py" />
      <source>Too little of the MSAG matches the map</source>
      <translation>Une trop faible part du MSAG concorde avec la carte</translation>
    </message>
    <message>
      <location filename="../rules/addresses/msag.py" />
      <source>The map replaces the MSAG in NG9-1-1, and NENA's mark for making that change is a 98% match.</source>
      <translation>La carte remplace le MSAG dans le 9-1-1 de prochaine génération, et le seuil de la NENA pour cette transition est une concordance de 98 %.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/msag.py" />
      <source>Work through the other MSAG findings, or run “Compare the MSAG with the map” for a list.</source>
      <translation>Traitez les autres anomalies du MSAG, ou exécutez « Comparer le MSAG à la carte » pour en obtenir la liste.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/msag.py" />
      <source>{rate} of the MSAG's rows match the map in full ({count} of {total}).</source>
      <translation>{rate} des lignes du MSAG concordent entièrement avec la carte ({count} sur {total}).</translation>
    </message>
    <message>
      <location filename="../rules/addresses/msag.py" />
      <source>{rate} of the addressed road sides are in the MSAG in full ({count} of {total}).</source>
      <translation>{rate} des côtés de route numérotés sont entièrement dans le MSAG ({count} sur {total}).</translation>
    </message>
    <message>
      <location filename="../rules/addresses/msag.py" />
      <source>{rate} of the primary addresses are in the MSAG ({count} of {total}).</source>
      <translation>{rate} des adresses principales sont dans le MSAG ({count} sur {total}).</translation>
    </message>
    <message>
      <location filename="../rules/addresses/msag.py" />
      <source>{layer} has no street names or no numbers</source>
      <translation>{layer} n’a pas de noms de rues ou pas de numéros</translation>
    </message>
    <message>
      <location filename="../rules/addresses/needs.py" />
      <source>{layer} has no street name field</source>
      <translation>{layer} n’a pas de champ de nom de rue</translation>
    </message>
    <message>
      <location filename="../rules/addresses/needs.py" />
      <source>{layer} has no address number field</source>
      <translation>{layer} n’a pas de champ de numéro civique</translation>
    </message>
    <message>
      <location filename="../rules/addresses/needs.py" />
      <source>This tool cannot run: {reason}.</source>
      <translation>Cet outil ne peut pas s’exécuter : {reason}.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/point_groups.py" />
      <source>{count:,} points have this address.</source>
      <translation>{count:,} points ont cette adresse.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/range_density.py" />
      <source>Too many addresses for the length</source>
      <translation>Trop d’adresses pour la longueur</translation>
    </message>
    <message>
      <location filename="../rules/addresses/range_density.py" />
      <source>A mistyped end squeezes the real addresses into one end of the block, and takes numbers from other blocks.</source>
      <translation>Une borne mal saisie tasse les vraies adresses à un bout de l’îlot et prend des numéros à d’autres îlots.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/range_density.py" />
      <source>Look for an extra or a missing digit, or for a short piece that kept the range of the whole block.</source>
      <translation>Cherchez un chiffre en trop ou en moins, ou un tronçon court qui a gardé la plage de tout l’îlot.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/range_density.py" />
      <source>{street}: {spans} on {length} makes {density:,.0f} addresses a mile.</source>
      <translation>{street} : {spans} sur {length} donne {density:,.0f} adresses par mille.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/range_density.py" />
      <source>The segment is short for its numbers.</source>
      <translation>Le tronçon est court pour ses numéros.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/range_density.py" />
      <source>One side has far more numbers than expected</source>
      <translation>Un côté a beaucoup plus de numéros que prévu</translation>
    </message>
    <message>
      <location filename="../rules/addresses/range_density.py" />
      <source>Both sides of a block, and the blocks of a street, usually have about as many numbers a mile.</source>
      <translation>Les deux côtés d’un îlot, et les îlots d’une rue, ont habituellement à peu près autant de numéros par mille.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/range_density.py" />
      <source>Check the wider range for a mistyped end.</source>
      <translation>Cherchez une borne mal saisie dans la plage la plus étendue.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/range_density.py" />
      <source>{street}: the {side} range {span} has {times:,.0f} times the numbers of the other side, {other}.</source>
      <translation>{street} : la plage de {side} {span} a {times:,.0f} fois plus de numéros que l’autre côté, {other}.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/range_density.py" />
      <source>{street}: the {side} range {span} has {density:,.0f} addresses a mile; the street's usual is {usual:,.0f}.</source>
      <translation>{street} : la plage de {side} {span} a {density:,.0f} adresses par mille; la rue en a habituellement {usual:,.0f}.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/range_ends.py" />
      <source>A range has an odd and an even end</source>
      <translation>Une plage a une borne impaire et une borne paire</translation>
    </message>
    <message>
      <location filename="../rules/addresses/range_ends.py" />
      <source>The side is read as holding both odd and even numbers, so it takes addresses from across the road.</source>
      <translation>Le côté est lu comme ayant des numéros pairs et impairs; il prend donc des adresses de l’autre côté de la route.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/range_ends.py" />
      <source>Correct the end that is mistyped. If the side really has both, set its parity to B.</source>
      <translation>Corrigez la borne mal saisie. Si le côté a vraiment les deux, réglez sa parité à B.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/range_ends.py" />
      <source>{street}: the {side} range {span} has an odd and an even end.</source>
      <translation>{street} : la plage de {side} {span} a une borne impaire et une borne paire.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/range_ends.py" />
      <source>Address range runs from high to low</source>
      <translation>La plage d’adresses est décroissante</translation>
    </message>
    <message>
      <location filename="../rules/addresses/range_ends.py" />
      <source>Roads should be drawn from low numbers to high. Some systems drop a range whose FROM is above its TO.</source>
      <translation>Les routes doivent être tracées des petits numéros vers les grands. Certains systèmes écartent une plage dont le début dépasse la fin.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/range_ends.py" />
      <source>If the numbers really fall along the line, flip it with its left and right fields. If not, swap FROM and TO.</source>
      <translation>Si les numéros décroissent vraiment le long de la ligne, inversez-la avec ses champs de gauche et de droite. Sinon, permutez le début et la fin.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/range_ends.py" />
      <source>{count:,} of the {ranged:,} ranges run from high to low: the lines were drawn without regard to the numbers.</source>
      <translation>{count:,} des {ranged:,} plages sont décroissantes : les lignes ont été tracées sans égard aux numéros.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/range_ends.py" />
      <source>{street}: the {side} range {span} runs from high to low, but its address points do not.</source>
      <translation>{street} : la plage de {side} {span} est décroissante, mais pas ses points d’adresse.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/range_ends.py" />
      <source>{street}: the {side} range {span} runs from high to low.</source>
      <translation>{street} : la plage de {side} {span} est décroissante.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/range_ends.py" />
      <source>{street}: the {side} range {span} runs from high to low, against the other side.</source>
      <translation>{street} : la plage de {side} {span} est décroissante, à l’inverse de l’autre côté.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/range_ends.py" />
      <source>Ramp has an address range</source>
      <translation>Une bretelle a une plage d’adresses</translation>
    </message>
    <message>
      <location filename="../rules/addresses/range_ends.py" />
      <source>Ramps and connectors have no addresses. A range on one can draw calls away from the street that has them.</source>
      <translation>Les bretelles et les voies de raccordement n’ont pas d’adresses. Une plage sur l’une d’elles peut détourner les appels de la rue qui les porte.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/range_ends.py" />
      <source>Set the ranges to 0, or correct the road class if it is not a ramp.</source>
      <translation>Mettez les plages à 0, ou corrigez la classe de route si ce n’est pas une bretelle.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/range_ends.py" />
      <source>{street} is a ramp or connector, but has the addresses {spans}.</source>
      <translation>{street} est une bretelle ou une voie de raccordement, mais a les adresses {spans}.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/range_incomplete.py" />
      <source>Address range is incomplete</source>
      <translation>La plage d’adresses est incomplète</translation>
    </message>
    <message>
      <location filename="../rules/addresses/range_incomplete.py" />
      <source>A range with a missing or negative end, or with no street name, matches no address.</source>
      <translation>Une plage dont une borne est manquante ou négative, ou qui n’a pas de nom de rue, ne concorde avec aucune adresse.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/range_incomplete.py" />
      <source>Fill in both ends and the name, or set both ends to 0 for a side with no addresses.</source>
      <translation>Remplissez les deux bornes et le nom, ou mettez les deux bornes à 0 pour un côté sans adresses.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/range_incomplete.py" />
      <source>{street}: the {side} range {span} has a negative end.</source>
      <translation>{street} : la plage de {side} {span} a une borne négative.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/range_incomplete.py" />
      <source>{street}: the {side} range {span} has only one end.</source>
      <translation>{street} : la plage de {side} {span} n’a qu’une borne.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/range_incomplete.py" />
      <source>A road with no name has addresses: {spans}.</source>
      <translation>Une route sans nom a des adresses : {spans}.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/range_incomplete.py" />
      <source>{count:,} sides have {marker} for “no addresses”, where the standards have 0. They are read as having no range.</source>
      <translation>{count:,} côtés ont {marker} pour « aucune adresse », là où les normes ont 0. Ils sont lus comme n’ayant pas de plage.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/range_incomplete.py" />
      <source>Replace {marker} with 0</source>
      <translation>Remplacer {marker} par 0</translation>
    </message>
    <message>
      <location filename="../rules/addresses/range_overlap.py" />
      <source>Address ranges overlap</source>
      <translation>Des plages d’adresses se chevauchent</translation>
    </message>
    <message>
      <location filename="../rules/addresses/range_overlap.py" />
      <source>An address that two sides hold can be placed on either, so its call may go to the wrong block or agency.</source>
      <translation>Une adresse que contiennent deux côtés peut être située sur l’un ou l’autre; son appel peut donc aller au mauvais îlot ou au mauvais organisme.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/range_overlap.py" />
      <source>Shorten one range. If they are different streets of one name, fill in the community or postal code of both.</source>
      <translation>Raccourcissez l’une des plages. S’il s’agit de rues différentes du même nom, remplissez la localité ou le code postal des deux.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/range_overlap.py" />
      <source>{street}: {count:,} sides all have the range {span}. A road may have been split without new ranges.</source>
      <translation>{street} : {count:,} côtés ont tous la plage {span}. Une route a peut-être été scindée sans nouvelles plages.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/range_overlap.py" />
      <source>the odd numbers {low}–{high}</source>
      <translation>les numéros impairs {low}–{high}</translation>
    </message>
    <message>
      <location filename="../rules/addresses/range_overlap.py" />
      <source>the even numbers {low}–{high}</source>
      <translation>les numéros pairs {low}–{high}</translation>
    </message>
    <message>
      <location filename="../rules/addresses/range_overlap.py" />
      <source>{street}: the {side} range {span} and the {other_side} range {other_span} both hold {numbers}.</source>
      <translation>{street} : la plage de {side} {span} et la plage de {other_side} {other_span} contiennent toutes deux {numbers}.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/range_overlap.py" />
      <source>{street}: the {side} range {span} and another segment's {other_side} range {other_span} both hold {numbers}.</source>
      <translation>{street} : la plage de {side} {span} et la plage de {other_side} {other_span} d’un autre tronçon contiennent toutes deux {numbers}.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/range_overlap.py" />
      <source>The segments are {distance} apart: they may be two streets that no zone tells apart.</source>
      <translation>Les tronçons sont à {distance} l’un de l’autre : il peut s’agir de deux rues qu’aucune zone ne distingue.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/range_overlap.py" />
      <source>{span} holds both odd and even numbers.</source>
      <translation>{span} contient à la fois des numéros pairs et impairs.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/range_overlap.py" />
      <source>The segment may have been split or copied without a change to its range.</source>
      <translation>Le tronçon a peut-être été scindé ou copié sans que sa plage soit modifiée.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/range_parity.py" />
      <source>Parity flag disagrees with the range</source>
      <translation>L’indicateur de parité contredit la plage</translation>
    </message>
    <message>
      <location filename="../rules/addresses/range_parity.py" />
      <source>A call-routing system that trusts the flag looks for the side's addresses among the wrong numbers.</source>
      <translation>Un système d’acheminement qui se fie à l’indicateur cherche les adresses du côté parmi les mauvais numéros.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/range_parity.py" />
      <source>Set the flag to O, E, B or Z to match the range, or correct the end that has the wrong parity.</source>
      <translation>Réglez l’indicateur à O (impair), E (pair), B (les deux) ou Z (zéro) selon la plage, ou corrigez la borne qui a la mauvaise parité.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/range_parity.py" />
      <source>{street}: the {side} range {span} is odd, but its parity is {flag}.</source>
      <translation>{street} : la plage de {side} {span} est impaire, mais sa parité est {flag}.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/range_parity.py" />
      <source>{street}: the {side} range {span} is even, but its parity is {flag}.</source>
      <translation>{street} : la plage de {side} {span} est paire, mais sa parité est {flag}.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/range_parity.py" />
      <source>{street}: the {side} range {span} has an odd and an even end, but its parity is {flag}.</source>
      <translation>{street} : la plage de {side} {span} a une borne impaire et une borne paire, mais sa parité est {flag}.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/range_parity.py" />
      <source>{street}: the {side} side has no range, but its parity is {flag}.</source>
      <translation>{street} : le côté de {side} n’a pas de plage, mais sa parité est {flag}.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/range_parity.py" />
      <source>Set the parity to {flag}</source>
      <translation>Régler la parité à {flag}</translation>
    </message>
    <message>
      <location filename="../rules/addresses/range_parity.py" />
      <source>Sides that have no range but keep a parity: {count:,}. The standards mark such a side with Z.</source>
      <translation>Côtés sans plage qui gardent une parité : {count:,}. Les normes marquent un tel côté d’un Z.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/range_sequence.py" />
      <source>Numbers run the wrong way</source>
      <translation>Les numéros vont dans le mauvais sens</translation>
    </message>
    <message>
      <location filename="../rules/addresses/range_sequence.py" />
      <source>Addresses on the segment are placed at the wrong end of the block.</source>
      <translation>Les adresses du tronçon sont situées au mauvais bout de l’îlot.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/range_sequence.py" />
      <source>Flip the line, so that it starts at its lowest number.</source>
      <translation>Inversez la ligne pour qu’elle commence à son plus petit numéro.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/range_sequence.py" />
      <source>{street}: the numbers {spans} run against those of the connected segments.</source>
      <translation>{street} : les numéros {spans} vont à l’inverse de ceux des tronçons raccordés.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/range_sequence.py" />
      <source>{street}: the address points run against the {side} range {span}.</source>
      <translation>{street} : les points d’adresse vont à l’inverse de la plage de {side} {span}.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/range_sequence.py" />
      <source>{street}: the address points run against {spans}. The line may be drawn backward.</source>
      <translation>{street} : les points d’adresse vont à l’inverse de {spans}. La ligne est peut-être tracée à l’envers.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/range_sequence.py" />
      <source>Odd and even change sides</source>
      <translation>Les pairs et les impairs changent de côté</translation>
    </message>
    <message>
      <location filename="../rules/addresses/range_sequence.py" />
      <source>If the left and right ranges are swapped, addresses are placed across the road, maybe in another zone.</source>
      <translation>Si les plages de gauche et de droite sont permutées, les adresses sont situées de l’autre côté de la route, peut-être dans une autre zone.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/range_sequence.py" />
      <source>Swap the left and right ranges. If the numbers really change sides, add the address points that show it.</source>
      <translation>Permutez les plages de gauche et de droite. Si les numéros changent vraiment de côté, ajoutez les points d’adresse qui le montrent.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/range_sequence.py" />
      <source>{street}: odd and even change sides between {spans} and the next segment, {low}–{high}.</source>
      <translation>{street} : les pairs et les impairs changent de côté entre {spans} et le tronçon suivant, {low}–{high}.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/range_sequence.py" />
      <source>Numbers are skipped between segments</source>
      <translation>Des numéros sont sautés entre des tronçons</translation>
    </message>
    <message>
      <location filename="../rules/addresses/range_sequence.py" />
      <source>A new address in the gap would match no road. A gap can also come from a mistyped end.</source>
      <translation>Une nouvelle adresse dans l’intervalle ne concorderait avec aucune route. Un intervalle peut aussi venir d’une borne mal saisie.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/range_sequence.py" />
      <source>Extend one of the ranges if the numbers could ever be assigned there.</source>
      <translation>Prolongez l’une des plages si ces numéros peuvent un jour y être attribués.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/range_sequence.py" />
      <source>{street}: no segment holds {low}–{high}, between {spans} and the next segment.</source>
      <translation>{street} : aucun tronçon ne contient {low}–{high}, entre {spans} et le tronçon suivant.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/range_sparse.py" />
      <source>Too few addresses for the length</source>
      <translation>Trop peu d’adresses pour la longueur</translation>
    </message>
    <message>
      <location filename="../rules/addresses/range_sparse.py" />
      <source>An end that lost a digit leaves most of the block's addresses without a range.</source>
      <translation>Une borne qui a perdu un chiffre laisse sans plage la plupart des adresses de l’îlot.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/range_sparse.py" />
      <source>Look for a missing digit, or for a long piece that got the range of a short one.</source>
      <translation>Cherchez un chiffre manquant, ou un long morceau qui a reçu la plage d’un morceau court.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/range_sparse.py" />
      <source>{street}: {spans} on {length} makes {density:,.0f} addresses a mile; the street has {usual:,.0f}.</source>
      <translation>{street} : {spans} sur {length} donne {density:,.0f} adresses par mille; la rue en compte {usual:,.0f}.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/range_summary.py" />
      <source>A road's lowest number, highest number or block disagrees with its ranges</source>
      <translation>Le plus petit numéro, le plus grand numéro ou l’îlot d’une route contredit ses plages</translation>
    </message>
    <message>
      <location filename="../rules/addresses/range_summary.py" />
      <source>A dispatch system that searches by these fields finds the wrong segment, or none.</source>
      <translation>Un système de répartition qui cherche par ces champs trouve le mauvais tronçon, ou aucun.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/range_summary.py" />
      <source>Work them out again from the left and right ranges. They go stale when a road is split or renumbered.</source>
      <translation>Recalculez-les à partir des plages de gauche et de droite. Ils deviennent périmés quand une route est scindée ou renumérotée.</translation>
    </message>
    <message>
      <location filename="../rules/addresses/range_summary.py" />
      <source>no field sums up a road's ranges</source>
      <translation>aucun champ ne résume les plages d’une route</translation>
    </message>
    <message>
      <location filename="../rules/addresses/range_summary.py" />
      <source>{field} is {value}, but the road's ranges run from {low} to {high}.</source>
      <translation>{field} vaut {value}, mais les plages de la route vont de {low} à {high}.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/aliases.py" />
      <source>A highway has no alias</source>
      <translation>Une route numérotée n’a pas de nom alternatif</translation>
    </message>
    <message>
      <location filename="../rules/attributes/aliases.py" />
      <source>A caller who gives the highway's number cannot be found on a road that is known only by another name.</source>
      <translation>Un appelant qui donne le numéro de la route est introuvable si celle-ci n’est connue que sous un autre nom.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/aliases.py" />
      <source>Add a row to the alias table for each highway that the road carries, in the standard's form.</source>
      <translation>Ajoutez à la table des noms alternatifs une ligne pour chaque route numérotée qui emprunte cette voie, dans la forme prévue par la norme.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/aliases.py" />
      <source>the profile requires no aliases</source>
      <translation>le profil n’exige aucun nom alternatif</translation>
    </message>
    <message>
      <location filename="../rules/attributes/aliases.py" />
      <source>There is no alias table, and highways such as {street} need a row in it. Segments: {count:,}.</source>
      <translation>Il n’y a pas de table des noms alternatifs, et les routes numérotées comme {street} doivent y avoir une ligne. Tronçons : {count:,}.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/aliases.py" />
      <source>{street} has no row “{alias}” in {layer}, which the standard requires for a highway.</source>
      <translation>{street} n’a pas de ligne « {alias} » dans {layer}, ce que la norme exige pour une route numérotée.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/aliases.py" />
      <source>{street} has no row in {layer} in the standard's form for a highway.</source>
      <translation>{street} n’a pas de ligne dans {layer} sous la forme que la norme prévoit pour une route numérotée.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/aliases.py" />
      <source>{street} has a highway's class. If it is one, it needs a row in {layer} with its number.</source>
      <translation>{street} a la classe d’une route numérotée. Si c’en est une, il lui faut une ligne dans {layer} avec son numéro.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/aliases.py" />
      <source>The highway has no row in {layer}.</source>
      <translation>La route numérotée n’a pas de ligne dans {layer}.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/dates.py" />
      <source>A date is unreadable or impossible</source>
      <translation>Une date est illisible ou impossible</translation>
    </message>
    <message>
      <location filename="../rules/attributes/dates.py" />
      <source>The receiving system uses the dates to decide which version of a feature is in force.</source>
      <translation>Le système destinataire se sert des dates pour déterminer quelle version d’une entité est en vigueur.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/dates.py" />
      <source>Correct the date. In a text field, write it like 2024-05-31T14:30:00Z.</source>
      <translation>Corrigez la date. Dans un champ de texte, écrivez-la comme 2024-05-31T14:30:00Z.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/dates.py" />
      <source>{field} “{value}” cannot be read as a date.</source>
      <translation>{field} « {value} » ne peut pas être lu comme une date.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/dates.py" />
      <source>{field} is {date}, which is in the future.</source>
      <translation>{field} vaut {date}, une date future.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/dates.py" />
      <source>It expires on {expires}, before it takes effect on {effective}.</source>
      <translation>L’entité expire le {expires}, avant son entrée en vigueur le {effective}.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/dates.py" />
      <source>{expires} is before {effective}.</source>
      <translation>{expires} précède {effective}.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/domains.py" />
      <source>A value is not one that the standard allows</source>
      <translation>Une valeur n’est pas autorisée par la norme</translation>
    </message>
    <message>
      <location filename="../rules/attributes/domains.py" />
      <source>The receiving system accepts only the listed values, spelled exactly so.</source>
      <translation>Le système destinataire n’accepte que les valeurs de la liste, écrites exactement de cette façon.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/domains.py" />
      <source>Use the listed value. If yours was registered later, add it under domains in a profile file.</source>
      <translation>Utilisez la valeur de la liste. Si la vôtre a été inscrite au registre depuis, ajoutez-la sous domains dans un fichier de profil.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/domains.py" />
      <source>{field} “{value}” should be written “{legal}”.</source>
      <translation>{field} « {value} » devrait s’écrire « {legal} ».</translation>
    </message>
    <message>
      <location filename="../rules/attributes/domains.py" />
      <source>{field} “{value}” should be written “{legal}”, for which the field is too narrow.</source>
      <translation>{field} « {value} » devrait s’écrire « {legal} », mais le champ est trop court pour cela.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/domains.py" />
      <source>{field} “{value}” is not in the standard's list.</source>
      <translation>{field} « {value} » n’est pas dans la liste de la norme.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/domains.py" />
      <source>The nearest legal value is “{nearest}”.</source>
      <translation>La valeur autorisée la plus proche est « {nearest} ».</translation>
    </message>
    <message>
      <location filename="../rules/attributes/domains.py" />
      <source>The legal values are {values}.</source>
      <translation>Les valeurs autorisées sont {values}.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/domains.py" />
      <source>If it is newly registered, accept it in a profile file with: {setting}</source>
      <translation>Si elle vient d’être inscrite au registre, acceptez-la dans un fichier de profil avec : {setting}</translation>
    </message>
    <message>
      <location filename="../rules/attributes/domains.py" />
      <source>{field} “{value}” is not a number.</source>
      <translation>{field} « {value} » n’est pas un nombre.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/domains.py" />
      <source>{field} is {value}, below the least legal value, {low}.</source>
      <translation>{field} vaut {value}, sous le minimum autorisé, {low}.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/domains.py" />
      <source>{field} is {value}, above the greatest legal value, {high}.</source>
      <translation>{field} vaut {value}, au-dessus du maximum autorisé, {high}.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/domains.py" />
      <source>{field} is {value}, which is not a whole number.</source>
      <translation>{field} vaut {value}, qui n’est pas un nombre entier.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/formats.py" />
      <source>A value is not well formed</source>
      <translation>Une valeur est mal formée</translation>
    </message>
    <message>
      <location filename="../rules/attributes/formats.py" />
      <source>A malformed ESN, URI or URN can keep a call from being routed or transferred.</source>
      <translation>Un ESN, un URI ou un URN mal formé peut empêcher l’acheminement ou le transfert d’un appel.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/formats.py" />
      <source>Write the value in the standard's form. Keep codes in text fields, so that they keep their leading zeros.</source>
      <translation>Écrivez la valeur dans la forme prévue par la norme. Gardez les codes dans des champs de texte, pour qu’ils conservent leurs zéros initiaux.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/formats.py" />
      <source>{field} “{value}” should be “{padded}”; it has probably been through a number field.</source>
      <translation>{field} « {value} » devrait être « {padded} »; la valeur est probablement passée par un champ numérique.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/formats.py" />
      <source>{field} “{value}” is not {format}.</source>
      <translation>{field} « {value} » n’est pas {format}.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/formats.py" />
      <source>{field} “{value}” does not have the standard's form ({pattern}).</source>
      <translation>{field} « {value} » n’a pas la forme prévue par la norme ({pattern}).</translation>
    </message>
    <message>
      <location filename="../rules/attributes/formats.py" />
      <source>{field} “{value}” is another service's; this layer's is {urn}.</source>
      <translation>{field} « {value} » est celui d’un autre service; celui de cette couche est {urn}.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/habits.py" />
      <source>In {count} features of {layer}: {fault}</source>
      <translation>Dans {count} entités de {layer} : {fault}</translation>
    </message>
    <message>
      <location filename="../rules/attributes/habits.py" />
      <source>{count} features of {layer} have this fault in {field}. For example: {fault}</source>
      <translation>{count} entités de {layer} ont ce défaut dans {field}. Par exemple : {fault}</translation>
    </message>
    <message>
      <location filename="../rules/attributes/habits.py" />
      <source>Correct {field} throughout the layer</source>
      <translation>Corriger {field} dans toute la couche</translation>
    </message>
    <message>
      <location filename="../rules/attributes/id_checks.py" />
      <source>An ID is used twice</source>
      <translation>Un identifiant est utilisé deux fois</translation>
    </message>
    <message>
      <location filename="../rules/attributes/id_checks.py" />
      <source>The receiving system keeps only one of the features, or rejects both.</source>
      <translation>Le système destinataire ne garde qu’une des entités, ou rejette les deux.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/id_checks.py" />
      <source>Give the copy a new ID. The feature that had the ID first keeps it.</source>
      <translation>Donnez un nouvel identifiant à la copie. L’entité qui l’avait en premier le garde.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/id_checks.py" />
      <source>{count} features have the {field} “{value}”, probably from copying or splitting one.</source>
      <translation>{count} entités ont le {field} « {value} », probablement à la suite d’une copie ou d’une scission.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/id_checks.py" />
      <source>The {field} “{value}” is also that of a feature in {layer}.</source>
      <translation>Le {field} « {value} » est aussi celui d’une entité de {layer}.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/id_checks.py" />
      <source>Give the other feature a new ID</source>
      <translation>Attribuer un nouvel identifiant à l’autre entité</translation>
    </message>
    <message>
      <location filename="../rules/attributes/id_checks.py" />
      <source>They are addresses on one spot, so it may be the building's number.</source>
      <translation>Ce sont des adresses situées au même endroit; il peut donc s’agir du numéro du bâtiment.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/id_checks.py" />
      <source>Give each copy a new {field}</source>
      <translation>Donner un nouveau {field} à chaque copie</translation>
    </message>
    <message>
      <location filename="../rules/attributes/id_checks.py" />
      <source>An ID is not in the standard's pattern</source>
      <translation>Un identifiant ne suit pas le modèle de la norme</translation>
    </message>
    <message>
      <location filename="../rules/attributes/id_checks.py" />
      <source>The receiving system may reject the feature, or take it for another agency's.</source>
      <translation>Le système destinataire peut rejeter l’entité ou la prendre pour celle d’un autre organisme.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/id_checks.py" />
      <source>Rewrite the ID in the standard's pattern. Agree on it first with whoever already receives the data.</source>
      <translation>Récrivez l’identifiant selon le modèle de la norme. Entendez-vous d’abord avec ceux qui reçoivent déjà les données.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/id_checks.py" />
      <source>AGENCY</source>
      <translation>ORGANISME</translation>
    </message>
    <message>
      <location filename="../rules/attributes/id_checks.py" />
      <source>{field} “{value}” is not in the standard's pattern ({form}).</source>
      <translation>{field} « {value} » ne suit pas le modèle de la norme ({form}).</translation>
    </message>
    <message>
      <location filename="../rules/attributes/id_checks.py" />
      <source>{field} “{value}” does not start with {prefix}, as the standard suggests for this layer.</source>
      <translation>{field} « {value} » ne commence pas par {prefix}, comme le suggère la norme pour cette couche.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/id_marks.py" />
      <source>{field} holds “{value}” in place of an ID in {count:,} of the features of {layer}.</source>
      <translation>{field} contient « {value} » au lieu d’un identifiant dans {count:,} des entités de {layer}.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/id_marks.py" />
      <source>Give each of them an ID</source>
      <translation>Donner un identifiant à chacune</translation>
    </message>
    <message>
      <location filename="../rules/attributes/landmark_links.py" />
      <source>A landmark's parts are missing, or wrongly linked or numbered</source>
      <translation>Les parties d’un point de repère sont manquantes, mal liées ou mal numérotées</translation>
    </message>
    <message>
      <location filename="../rules/attributes/landmark_links.py" />
      <source>A system that builds the landmark's name from its parts cannot build this one.</source>
      <translation>Un système qui forme le nom d’un point de repère à partir de ses parties ne peut pas former celui-ci.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/landmark_links.py" />
      <source>Give each name at least one part. Link a part to a site or to an alias, and number a name's parts from 1.</source>
      <translation>Donnez au moins une partie à chaque nom. Liez une partie à un site ou à un nom alternatif, et numérotez les parties d’un nom à partir de 1.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/landmark_links.py" />
      <source>The part has both {site} and {alias}, and may have only one.</source>
      <translation>La partie a à la fois {site} et {alias}, mais ne peut avoir que l’un des deux.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/landmark_links.py" />
      <source>Number the parts from 1</source>
      <translation>Numéroter les parties à partir de 1</translation>
    </message>
    <message>
      <location filename="../rules/attributes/landmark_links.py" />
      <source>The parts of {owner} are numbered {numbers}, and must count up from 1.</source>
      <translation>Les parties de {owner} sont numérotées {numbers}, mais doivent se suivre à partir de 1.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/landmark_links.py" />
      <source>The landmark “{name}” has no part in {layer}.</source>
      <translation>Le point de repère « {name} » n’a aucune partie dans {layer}.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/landmarks.py" />
      <source>A landmark's parts do not make its name</source>
      <translation>Les parties d’un point de repère ne forment pas son nom</translation>
    </message>
    <message>
      <location filename="../rules/attributes/landmarks.py" />
      <source>A system that looks the landmark up by its parts finds another name than the map has.</source>
      <translation>Un système qui cherche le point de repère par ses parties trouve un autre nom que celui de la carte.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/landmarks.py" />
      <source>Correct the parts, their order or the complete name.</source>
      <translation>Corrigez les parties, leur ordre ou le nom complet.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/landmarks.py" />
      <source>{field} is “{value}”, but its parts in {layer} make “{joined}”.</source>
      <translation>{field} vaut « {value} », mais ses parties dans {layer} donnent « {joined} ».</translation>
    </message>
    <message>
      <location filename="../rules/attributes/legacy_names.py" />
      <source>The legacy street name is another name</source>
      <translation>Le nom de rue hérité est un autre nom</translation>
    </message>
    <message>
      <location filename="../rules/attributes/legacy_names.py" />
      <source>It may be left from a copied feature, and telephone records would then match the wrong street.</source>
      <translation>Il provient peut-être d’une entité copiée, et les enregistrements téléphoniques concorderaient alors avec la mauvaise rue.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/legacy_names.py" />
      <source>Check it against the MSAG. If the MSAG does use that name, leave it.</source>
      <translation>Comparez-le au MSAG. Si le MSAG utilise bien ce nom, gardez-le.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/legacy_names.py" />
      <source>The legacy name “{legacy}” is not a form of “{street}”.</source>
      <translation>Le nom hérité « {legacy} » n’est pas une forme de « {street} ».</translation>
    </message>
    <message>
      <location filename="../rules/attributes/legacy_names.py" />
      <source>The legacy street name is not a form of the street's name.</source>
      <translation>Le nom de rue hérité n’est pas une forme du nom de la rue.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/legal_values.py" />
      <source>an ESN of three to five digits</source>
      <translation>un ESN de trois à cinq chiffres</translation>
    </message>
    <message>
      <location filename="../rules/attributes/legal_values.py" />
      <source>a postal code such as 02139</source>
      <translation>un code postal comme 02139</translation>
    </message>
    <message>
      <location filename="../rules/attributes/legal_values.py" />
      <source>a postal code extension of four digits</source>
      <translation>une extension de code postal de quatre chiffres</translation>
    </message>
    <message>
      <location filename="../rules/attributes/legal_values.py" />
      <source>a URI such as sip:sos@example.org or https://example.org</source>
      <translation>un URI comme sip:sos@example.org ou https://example.org</translation>
    </message>
    <message>
      <location filename="../rules/attributes/legal_values.py" />
      <source>a domain name such as gis.example.org</source>
      <translation>un nom de domaine comme gis.example.org</translation>
    </message>
    <message>
      <location filename="../rules/attributes/legal_values.py" />
      <source>a number that can be dialed, such as 911</source>
      <translation>un numéro qui se compose, comme 911</translation>
    </message>
    <message>
      <location filename="../rules/attributes/legal_values.py" />
      <source>a service URN such as urn:emergency:service:responder.fire</source>
      <translation>un URN de service comme urn:emergency:service:responder.fire</translation>
    </message>
    <message>
      <location filename="../rules/attributes/links.py" />
      <source>A link points at nothing</source>
      <translation>Un lien ne mène à rien</translation>
    </message>
    <message>
      <location filename="../rules/attributes/links.py" />
      <source>An alias or a landmark name that belongs to no feature cannot be used to find a caller.</source>
      <translation>Un nom alternatif ou un nom de point de repère qui n’appartient à aucune entité ne permet pas de trouver un appelant.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/links.py" />
      <source>Enter the ID of the right feature. If that was deleted, delete this row or clear its link.</source>
      <translation>Saisissez l’identifiant de la bonne entité. Si elle a été supprimée, supprimez cette ligne ou videz son lien.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/links.py" />
      <source>no layer links to another one that was given</source>
      <translation>aucune couche n’est liée à une autre couche fournie</translation>
    </message>
    <message>
      <location filename="../rules/attributes/links.py" />
      <source>{field} “{value}” is not the ID of any feature in {layer}; it may have been deleted or split.</source>
      <translation>{field} « {value} » n’est l’identifiant d’aucune entité de {layer}; elle a peut-être été supprimée ou scindée.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/links.py" />
      <source>{field} “{value}” is the ID of a feature in {layer} that is retired or not submitted.</source>
      <translation>{field} « {value} » est l’identifiant d’une entité de {layer} retirée ou non soumise.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/name_parts.py" />
      <source>A type or directional is inside the street name</source>
      <translation>Un type ou une orientation se trouve dans le nom de rue</translation>
    </message>
    <message>
      <location filename="../rules/attributes/name_parts.py" />
      <source>Addresses are validated part by part, so the street will not be found under its proper parts.</source>
      <translation>Les adresses sont validées partie par partie; la rue sera donc introuvable sous ses vraies parties.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/name_parts.py" />
      <source>Move the word to its own field, unless it truly is part of the name.</source>
      <translation>Déplacez le mot dans son propre champ, sauf s’il fait vraiment partie du nom.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/name_parts.py" />
      <source>{field} “{value}” holds “{words}”, which belongs in {others}.</source>
      <translation>{field} « {value} » contient « {words} », qui va dans {others}.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/name_parts.py" />
      <source>{field} holds a type or a directional that has a field of its own.</source>
      <translation>{field} contient un type ou une orientation qui a son propre champ.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/name_variants.py" />
      <source>One street is spelled two ways</source>
      <translation>Une même rue s’écrit de deux façons</translation>
    </message>
    <message>
      <location filename="../rules/attributes/name_variants.py" />
      <source>An address that is spelled one way is not found on the segments that are spelled the other way.</source>
      <translation>Une adresse écrite d’une façon est introuvable sur les tronçons écrits de l’autre.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/name_variants.py" />
      <source>Use the official spelling on every segment and address point.</source>
      <translation>Utilisez la graphie officielle sur chaque tronçon et chaque point d’adresse.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/name_variants.py" />
      <source>“{rare}” goes on as “{usual}”, which is probably the same street.</source>
      <translation>« {rare} » se prolonge par « {usual} », qui est probablement la même rue.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/name_variants.py" />
      <source>Rename it “{usual}”</source>
      <translation>Renommer en « {usual} »</translation>
    </message>
    <message>
      <location filename="../rules/attributes/nulls.py" />
      <source>Text fields hold nulls</source>
      <translation>Des champs de texte contiennent des valeurs nulles</translation>
    </message>
    <message>
      <location filename="../rules/attributes/nulls.py" />
      <source>Some receiving systems fail to load a null, or join it into an address as a word.</source>
      <translation>Certains systèmes destinataires ne chargent pas une valeur nulle, ou l’insèrent comme un mot dans une adresse.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/nulls.py" />
      <source>Write empty text in place of null.</source>
      <translation>Écrivez un texte vide au lieu d’une valeur nulle.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/nulls.py" />
      <source>the standard accepts nulls</source>
      <translation>la norme accepte les valeurs nulles</translation>
    </message>
    <message>
      <location filename="../rules/attributes/nulls.py" />
      <source>Write empty text in place of null</source>
      <translation>Remplacer les valeurs nulles par un texte vide</translation>
    </message>
    <message>
      <location filename="../rules/attributes/nulls.py" />
      <source>{layer} has nulls where the standard prefers empty text, in {fields}.</source>
      <translation>{layer} a des valeurs nulles là où la norme préfère un texte vide, dans {fields}.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/numbers.py" />
      <source>An address number is not a whole number</source>
      <translation>Un numéro civique n’est pas un nombre entier</translation>
    </message>
    <message>
      <location filename="../rules/attributes/numbers.py" />
      <source>Most systems keep only the digits, so that 123B and 123 become one address.</source>
      <translation>La plupart des systèmes ne gardent que les chiffres, si bien que 123B et 123 deviennent une seule adresse.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/numbers.py" />
      <source>Keep the whole number here, and move the rest to the number's prefix or suffix field.</source>
      <translation>Gardez ici le nombre entier, et déplacez le reste dans le champ de préfixe ou de suffixe du numéro.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/numbers.py" />
      <source>{field} “{value}” is probably {fraction}, which a spreadsheet has turned into a date.</source>
      <translation>{field} « {value} » est probablement {fraction}, qu’un tableur a transformé en date.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/numbers.py" />
      <source>{field} “{value}” is not an address number.</source>
      <translation>{field} « {value} » n’est pas un numéro civique.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/numbers.py" />
      <source>{field} “{value}” is not a whole number. It may be the two numbers of one building.</source>
      <translation>{field} « {value} » n’est pas un nombre entier. Il peut s’agir des deux numéros d’un même bâtiment.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/numbers.py" />
      <source>{field} “{value}” is not written as a plain whole number.</source>
      <translation>{field} « {value} » n’est pas écrit comme un simple nombre entier.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/numbers.py" />
      <source>{field} “{value}” is not a whole number; “{prefix}” belongs in the number's prefix.</source>
      <translation>{field} « {value} » n’est pas un nombre entier; « {prefix} » va dans le préfixe du numéro.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/numbers.py" />
      <source>{field} “{value}” is not a whole number; “{suffix}” belongs in the number's suffix.</source>
      <translation>{field} « {value} » n’est pas un nombre entier; « {suffix} » va dans le suffixe du numéro.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/prescribed.py" />
      <source>Not the value that the standard prescribes</source>
      <translation>La valeur n’est pas celle que prescrit la norme</translation>
    </message>
    <message>
      <location filename="../rules/attributes/prescribed.py" />
      <source>The receiving system knows features of this kind by that value.</source>
      <translation>Le système destinataire reconnaît les entités de ce type à cette valeur.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/prescribed.py" />
      <source>Write the prescribed value, or correct the field that calls for it.</source>
      <translation>Écrivez la valeur prescrite, ou corrigez le champ qui l’impose.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/prescribed.py" />
      <source>the profile prescribes no values</source>
      <translation>le profil ne prescrit aucune valeur</translation>
    </message>
    <message>
      <location filename="../rules/attributes/prescribed.py" />
      <source>{field} is “{value}”, and the standard prescribes “{wanted}” because of {others}.</source>
      <translation>{field} vaut « {value} », et la norme prescrit « {wanted} » en raison de {others}.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/prescribed.py" />
      <source>{field} is “{value}”, and the standard wants it empty because of {others}.</source>
      <translation>{field} vaut « {value} », mais la norme le veut vide en raison de {others}.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/repeated_values.py" />
      <source>A joined field disagrees with its parts</source>
      <translation>Un champ concaténé contredit ses parties</translation>
    </message>
    <message>
      <location filename="../rules/attributes/repeated_values.py" />
      <source>Some systems read the joined field and others the parts, so they show different addresses.</source>
      <translation>Certains systèmes lisent le champ concaténé et d’autres, les parties; ils affichent donc des adresses différentes.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/repeated_values.py" />
      <source>Check that the parts are right, then join them again.</source>
      <translation>Vérifiez que les parties sont exactes, puis concaténez-les de nouveau.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/repeated_values.py" />
      <source>{field} is “{value}”, but its parts make “{expected}”.</source>
      <translation>{field} vaut « {value} », mais ses parties donnent « {expected} ».</translation>
    </message>
    <message>
      <location filename="../rules/attributes/repeated_values.py" />
      <source>{field} is not {parts} joined.</source>
      <translation>{field} n’est pas la concaténation de {parts}.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/repeated_values.py" />
      <source>Stored coordinates are not the point's</source>
      <translation>Les coordonnées enregistrées ne sont pas celles du point</translation>
    </message>
    <message>
      <location filename="../rules/attributes/repeated_values.py" />
      <source>A system that reads the fields sends responders to another place than the map shows.</source>
      <translation>Un système qui lit ces champs envoie les intervenants ailleurs qu’à l’endroit que montre la carte.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/repeated_values.py" />
      <source>Check that the point is in the right place, then write its coordinates to the fields again.</source>
      <translation>Vérifiez que le point est au bon endroit, puis récrivez ses coordonnées dans les champs.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/repeated_values.py" />
      <source>{east} and {north} are 0; they were never filled in.</source>
      <translation>{east} et {north} valent 0; ces champs n’ont jamais été remplis.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/repeated_values.py" />
      <source>{east} and {north} ({stored}) are swapped.</source>
      <translation>{east} et {north} ({stored}) sont permutés.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/repeated_values.py" />
      <source>{east} and {north} ({stored}) have a wrong sign.</source>
      <translation>{east} et {north} ({stored}) ont un signe erroné.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/repeated_values.py" />
      <source>{east} and {north} ({stored}) are {distance} from the point, which may have been moved.</source>
      <translation>{east} et {north} ({stored}) sont à {distance} du point, qui a peut-être été déplacé.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/repeated_values.py" />
      <source>{east} and {north} are not where the point is.</source>
      <translation>{east} et {north} ne correspondent pas à la position du point.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/required.py" />
      <source>A required value is missing</source>
      <translation>Une valeur obligatoire est manquante</translation>
    </message>
    <message>
      <location filename="../rules/attributes/required.py" />
      <source>The receiving system may reject the feature, and then calls from there cannot be located or routed.</source>
      <translation>Le système destinataire peut rejeter l’entité, et les appels qui en proviennent ne peuvent alors être ni situés ni acheminés.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/required.py" />
      <source>Fill in the value. A parity, a full name, coordinates and a new ID can be worked out for you.</source>
      <translation>Remplissez la valeur. Une parité, un nom complet, des coordonnées et un nouvel identifiant peuvent être calculés pour vous.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/required.py" />
      <source>{field} is empty, and the standard requires a value.</source>
      <translation>{field} est vide, et la norme exige une valeur.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/required.py" />
      <source>{field} is empty, and the standard requires a value because of {others}.</source>
      <translation>{field} est vide, et la norme exige une valeur en raison de {others}.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/required.py" />
      <source>{field} and {others} are empty, and the standard requires one of them.</source>
      <translation>{field} et {others} sont vides, et la norme exige l’un d’eux.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/required.py" />
      <source>{field} holds “{value}”, which is no value, and the standard requires one.</source>
      <translation>{field} contient « {value} », qui n’est pas une valeur, et la norme en exige une.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/required.py" />
      <source>{start} and {end} are empty. A side with no addresses has 0 in both.</source>
      <translation>{start} et {end} sont vides. Un côté sans adresses a 0 dans les deux.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/review_values.py" />
      <source>The standard advises another value</source>
      <translation>La norme recommande une autre valeur</translation>
    </message>
    <message>
      <location filename="../rules/attributes/review_values.py" />
      <source>The value is legal, but the standard names it as one that is often a mistake or troubles dispatch.</source>
      <translation>La valeur est permise, mais la norme signale qu’elle est souvent une erreur ou qu’elle nuit à la répartition.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/review_values.py" />
      <source>Read the standard's section, and change the value unless it is meant.</source>
      <translation>Lisez la section de la norme, et changez la valeur, sauf si elle est voulue.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/review_values.py" />
      <source>the profile lists no values for review</source>
      <translation>le profil ne prévoit aucune valeur à réviser</translation>
    </message>
    <message>
      <location filename="../rules/attributes/review_values.py" />
      <source>{field} is empty, and the standard advises a value.</source>
      <translation>{field} est vide, alors que la norme recommande une valeur.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/review_values.py" />
      <source>{field} is “{value}”, which the standard advises against or wants reviewed.</source>
      <translation>{field} vaut « {value} », ce que la norme déconseille ou demande de réviser.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/review_values.py" />
      <source>{field} is “{value}”, which the standard advises against with {others}.</source>
      <translation>{field} vaut « {value} », ce que la norme déconseille avec {others}.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/review_values.py" />
      <source>A modifier or a leading type may be inside the street name</source>
      <translation>Un qualificatif ou un type initial se trouve peut-être dans le nom de rue</translation>
    </message>
    <message>
      <location filename="../rules/attributes/review_values.py" />
      <source>Addresses are validated part by part, so everyone must divide the name in the same way.</source>
      <translation>Les adresses sont validées partie par partie; tous doivent donc décomposer le nom de la même façon.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/review_values.py" />
      <source>Move the words to their own fields, on the roads and the points alike, unless they are part of the name.</source>
      <translation>Déplacez les mots dans leurs propres champs, sur les routes comme sur les points, sauf s’ils font partie du nom.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/review_values.py" />
      <source>{field} “{value}” starts with “{word}”, which may belong in {other}.</source>
      <translation>{field} « {value} » commence par « {word} », qui a peut-être sa place dans {other}.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/segment_ids.py" />
      <source>A segment's ID is shared wrongly</source>
      <translation>L’identifiant d’un tronçon est partagé à tort</translation>
    </message>
    <message>
      <location filename="../rules/attributes/segment_ids.py" />
      <source>Whatever links to the segment by this ID cannot tell which road, or which of its names, is meant.</source>
      <translation>Ce qui est lié au tronçon par cet identifiant ne peut pas savoir de quelle route, ou duquel de ses noms, il s’agit.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/segment_ids.py" />
      <source>Give each segment an ID of its own. Where roads are stacked for their names, say what kind each name is.</source>
      <translation>Donnez à chaque tronçon son propre identifiant. Là où des routes sont superposées pour porter plusieurs noms, indiquez le type de chaque nom.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/segment_ids.py" />
      <source>the profile names no segment ID that {layer} has</source>
      <translation>le profil ne nomme aucun identifiant de tronçon présent dans {layer}</translation>
    </message>
    <message>
      <location filename="../rules/attributes/segment_ids.py" />
      <source>{field} is empty, and the segment has several names.</source>
      <translation>{field} est vide, alors que le tronçon a plusieurs noms.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/segment_ids.py" />
      <source>{field} “{value}” is on {count:,} roads that do not lie on one line: {streets}.</source>
      <translation>{field} « {value} » figure sur {count:,} routes qui ne suivent pas une même ligne : {streets}.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/sound_alikes.py" />
      <source>Two streets sound the same</source>
      <translation>Deux rues se prononcent de la même façon</translation>
    </message>
    <message>
      <location filename="../rules/attributes/sound_alikes.py" />
      <source>A call taker who hears the name cannot tell which of the two streets the caller means.</source>
      <translation>Un préposé qui entend le nom ne peut pas savoir de laquelle des deux rues parle l’appelant.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/sound_alikes.py" />
      <source>If they are one street, spell it one way. Otherwise tell the dispatchers, or have one of them renamed.</source>
      <translation>S’il s’agit d’une seule rue, écrivez-la d’une seule façon. Sinon, avisez les répartiteurs, ou faites-en renommer une.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/sound_alikes.py" />
      <source>“{one}” sounds like “{other}”, which is in the same community.</source>
      <translation>« {one} » se prononce comme « {other} », qui est dans la même localité.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/text.py" />
      <source>Stray spaces or invisible characters</source>
      <translation>Espaces superflues ou caractères invisibles</translation>
    </message>
    <message>
      <location filename="../rules/attributes/text.py" />
      <source>They cannot be seen, but a system that compares text exactly finds no match.</source>
      <translation>On ne les voit pas, mais un système qui compare le texte à l’identique ne trouve aucune concordance.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/text.py" />
      <source>Remove them, and leave single plain spaces between words.</source>
      <translation>Retirez-les, et laissez une seule espace ordinaire entre les mots.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/text.py" />
      <source>{field} holds only blank space, “{value}”, in place of null.</source>
      <translation>{field} ne contient que du blanc, « {value} », au lieu d’une valeur nulle.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/text.py" />
      <source>{field} “{value}” has an invisible character, perhaps pasted in.</source>
      <translation>{field} « {value} » contient un caractère invisible, peut-être collé.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/text.py" />
      <source>{field} “{value}” starts or ends with a space.</source>
      <translation>{field} « {value} » commence ou finit par une espace.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/text.py" />
      <source>{field} “{value}” has doubled spaces.</source>
      <translation>{field} « {value} » contient des espaces doubles.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/text.py" />
      <source>A placeholder stands in for a value</source>
      <translation>Une valeur fictive tient lieu de valeur</translation>
    </message>
    <message>
      <location filename="../rules/attributes/text.py" />
      <source>Other systems take it for a real value, and show addresses such as “0 NULL”.</source>
      <translation>D’autres systèmes la prennent pour une vraie valeur et affichent des adresses comme « 0 NULL ».</translation>
    </message>
    <message>
      <location filename="../rules/attributes/text.py" />
      <source>Enter the real value, or clear the field.</source>
      <translation>Saisissez la vraie valeur ou videz le champ.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/text.py" />
      <source>{field} holds “{value}”, which only stands in for a missing value.</source>
      <translation>{field} contient « {value} », qui ne fait que tenir lieu d’une valeur manquante.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/text.py" />
      <source>Wrong letter case</source>
      <translation>Casse incorrecte</translation>
    </message>
    <message>
      <location filename="../rules/attributes/text.py" />
      <source>A system that compares text exactly finds no match.</source>
      <translation>Un système qui compare le texte à l’identique ne trouve aucune concordance.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/text.py" />
      <source>Write the value in the case that the standard asks for.</source>
      <translation>Écrivez la valeur dans la casse qu’exige la norme.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/text.py" />
      <source>{field} “{value}” should be in upper case.</source>
      <translation>{field} « {value} » devrait être en majuscules.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/text.py" />
      <source>{field} “{value}” should be in lower case.</source>
      <translation>{field} « {value} » devrait être en minuscules.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/text.py" />
      <source>Characters that the standard bars</source>
      <translation>Caractères interdits par la norme</translation>
    </message>
    <message>
      <location filename="../rules/attributes/text.py" />
      <source>Older telephone and dispatch systems cannot store them, so the value will not match there.</source>
      <translation>Les anciens systèmes de téléphonie et de répartition ne peuvent pas les enregistrer; la valeur n’y concordera donc pas.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/text.py" />
      <source>Write the value without them, the same way in every layer and in the MSAG.</source>
      <translation>Écrivez la valeur sans ces caractères, de la même façon dans chaque couche et dans le MSAG.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/text.py" />
      <source>{field} “{value}” has lost a character, probably by being read in the wrong encoding.</source>
      <translation>{field} « {value} » a perdu un caractère, probablement à cause d’une lecture dans le mauvais encodage.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/text.py" />
      <source>{field} “{value}” has characters that the standard bars: {characters}</source>
      <translation>{field} « {value} » contient des caractères interdits par la norme : {characters}</translation>
    </message>
    <message>
      <location filename="../rules/attributes/text.py" />
      <source>A value is too long</source>
      <translation>Une valeur est trop longue</translation>
    </message>
    <message>
      <location filename="../rules/attributes/text.py" />
      <source>The receiving system will cut it short or reject the feature.</source>
      <translation>Le système destinataire la tronquera ou rejettera l’entité.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/text.py" />
      <source>Shorten it, or move what does not belong there to its own field.</source>
      <translation>Raccourcissez-la, ou déplacez dans son propre champ ce qui n’y a pas sa place.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/text.py" />
      <source>{field} “{value}” has {length} characters, and the standard allows {width}.</source>
      <translation>{field} « {value} » a {length} caractères, et la norme en autorise {width}.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/unit_words.py" />
      <source>A unit's word is misplaced or not abbreviated</source>
      <translation>Le mot qui désigne une unité est mal placé ou non abrégé</translation>
    </message>
    <message>
      <location filename="../rules/attributes/unit_words.py" />
      <source>The address is sent on as “Building BLDG A”, or a unit is taken for an address of its own.</source>
      <translation>L’adresse est transmise comme « Building BLDG A », ou une unité est prise pour une adresse distincte.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/unit_words.py" />
      <source>Keep the word for a unit in the unit's type field, in the form that the standard asks for.</source>
      <translation>Gardez le mot qui désigne l’unité dans le champ de type d’unité, sous la forme qu’exige la norme.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/unit_words.py" />
      <source>the standard has no rule for these words</source>
      <translation>la norme n’a pas de règle pour ces mots</translation>
    </message>
    <message>
      <location filename="../rules/attributes/unit_words.py" />
      <source>{field} “{value}” should have the postal abbreviation: “{right}”.</source>
      <translation>{field} « {value} » devrait avoir l’abréviation postale : « {right} ».</translation>
    </message>
    <message>
      <location filename="../rules/attributes/unit_words.py" />
      <source>{field} “{value}” repeats what the field is for; “{right}” is enough.</source>
      <translation>{field} « {value} » répète la fonction du champ; « {right} » suffit.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/unit_words.py" />
      <source>{field} “{value}” has the word for a unit, which belongs in {other}.</source>
      <translation>{field} « {value} » contient un mot désignant une unité, qui va dans {other}.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/unit_words.py" />
      <source>another field</source>
      <translation>un autre champ</translation>
    </message>
    <message>
      <location filename="../rules/attributes/usual_values.py" />
      <source>Names another agency, or none that exists</source>
      <translation>Nomme un autre organisme, ou un organisme inexistant</translation>
    </message>
    <message>
      <location filename="../rules/attributes/usual_values.py" />
      <source>Reports of faults in this feature go to the agency that it names, so they would not reach you.</source>
      <translation>Les signalements de défauts de cette entité vont à l’organisme qu’elle nomme; ils ne vous parviendraient donc pas.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/usual_values.py" />
      <source>Write your agency's domain name, unless the feature really is another agency's.</source>
      <translation>Écrivez le nom de domaine de votre organisme, sauf si l’entité relève vraiment d’un autre.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/usual_values.py" />
      <source>{field} is “{value}”, and nearly all of the layer has “{usual}”.</source>
      <translation>{field} vaut « {value} », alors que presque toute la couche a « {usual} ».</translation>
    </message>
    <message>
      <location filename="../rules/attributes/usual_values.py" />
      <source>{field} is “{value}”, which has a placeholder where the agency's domain name belongs.</source>
      <translation>{field} vaut « {value} », où une valeur provisoire tient la place du nom de domaine de l’organisme.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/usual_values.py" />
      <source>Postal community does not go with the postal code</source>
      <translation>La localité postale ne correspond pas au code postal</translation>
    </message>
    <message>
      <location filename="../rules/attributes/usual_values.py" />
      <source>One of the two is probably mistyped, and an address that is looked up by both is not found.</source>
      <translation>L’un des deux est probablement mal saisi, et une adresse recherchée par les deux est introuvable.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/usual_values.py" />
      <source>Correct the community or the code. The postal service does accept several names for some codes.</source>
      <translation>Corrigez la localité ou le code. Le service postal accepte toutefois plusieurs noms pour certains codes.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/usual_values.py" />
      <source>no layer has both a postal code and a postal community</source>
      <translation>aucune couche n’a à la fois un code postal et une localité postale</translation>
    </message>
    <message>
      <location filename="../rules/attributes/usual_values.py" />
      <source>{field} is “{value}”, but {code} is “{usual}” nearly everywhere else.</source>
      <translation>{field} vaut « {value} », mais {code} correspond à « {usual} » presque partout ailleurs.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/version_dates.py" />
      <source>Changed, but its date of update did not</source>
      <translation>Entité modifiée, mais pas sa date de mise à jour</translation>
    </message>
    <message>
      <location filename="../rules/attributes/version_dates.py" />
      <source>A system that loads only what is newer than its last load never gets the change.</source>
      <translation>Un système qui ne charge que ce qui est plus récent que son dernier chargement ne reçoit jamais la modification.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/version_dates.py" />
      <source>Enter the date of the edit, and have your editing tool stamp it from now on.</source>
      <translation>Saisissez la date de la modification, et faites-la désormais inscrire par votre outil d’édition.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/version_dates.py" />
      <source>the geometry</source>
      <translation>la géométrie</translation>
    </message>
    <message>
      <location filename="../rules/attributes/version_dates.py" />
      <source>Changed since the earlier version: {names}. But {field} is no later than it was.</source>
      <translation>Modifications depuis la version antérieure : {names}. Mais {field} n’est pas plus récent qu’avant.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/version_dates.py" />
      <source>The feature changed since the earlier version, and {field} did not.</source>
      <translation>L’entité a changé depuis la version antérieure, mais pas {field}.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/version_dates.py" />
      <source>The date of creation has changed</source>
      <translation>La date de création a changé</translation>
    </message>
    <message>
      <location filename="../rules/attributes/version_dates.py" />
      <source>It says when the feature was first recorded, so no edit should touch it.</source>
      <translation>Elle indique quand l’entité a été enregistrée pour la première fois; aucune modification ne devrait donc y toucher.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/version_dates.py" />
      <source>Restore the earlier date, and see whether your editing tool stamps the wrong field.</source>
      <translation>Rétablissez la date antérieure, et vérifiez si votre outil d’édition inscrit la date dans le mauvais champ.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/version_dates.py" />
      <source>{field} was {before} in the earlier version.</source>
      <translation>{field} valait {before} dans la version antérieure.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/version_dates.py" />
      <source>no earlier version given</source>
      <translation>aucune version antérieure fournie</translation>
    </message>
    <message>
      <location filename="../rules/attributes/version_dates.py" />
      <source>no layer has that date in both versions</source>
      <translation>aucune couche n’a cette date dans les deux versions</translation>
    </message>
    <message>
      <location filename="../rules/attributes/versions.py" />
      <source>A feature has another ID than in the earlier version</source>
      <translation>Une entité a un autre identifiant que dans la version antérieure</translation>
    </message>
    <message>
      <location filename="../rules/attributes/versions.py" />
      <source>The receiving system takes it for one feature deleted and another added, and all links to it break.</source>
      <translation>Le système destinataire y voit une entité supprimée et une autre ajoutée, et tous les liens vers elle sont rompus.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/versions.py" />
      <source>Restore the earlier ID. If many changed, find the export or script that makes new IDs.</source>
      <translation>Rétablissez l’identifiant antérieur. Si beaucoup ont changé, trouvez l’exportation ou le script qui en crée de nouveaux.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/versions.py" />
      <source>{feature} had the {field} “{before}” in the earlier version, and now has “{now}”.</source>
      <translation>{feature} avait le {field} « {before} » dans la version antérieure, et a maintenant « {now} ».</translation>
    </message>
    <message>
      <location filename="../rules/attributes/versions.py" />
      <source>{feature} had the {field} “{before}” in the earlier version, and now has none.</source>
      <translation>{feature} avait le {field} « {before} » dans la version antérieure, et n’en a plus.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/versions.py" />
      <source>An ID belonged to another feature in the earlier version</source>
      <translation>Un identifiant appartenait à une autre entité dans la version antérieure</translation>
    </message>
    <message>
      <location filename="../rules/attributes/versions.py" />
      <source>The receiving system takes it for the old feature, and whatever was linked to that now points here.</source>
      <translation>Le système destinataire la prend pour l’ancienne entité, et tout ce qui était lié à celle-ci mène maintenant ici.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/versions.py" />
      <source>Give the feature the ID that it had before, or a new one if it is new.</source>
      <translation>Redonnez à l’entité l’identifiant qu’elle avait, ou un nouveau si elle est nouvelle.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/versions.py" />
      <source>{feature} has the {field} “{now}”, which belonged to {owner}, {distance} away.</source>
      <translation>{feature} a le {field} « {now} », qui appartenait à {owner}, à {distance} de là.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/versions.py" />
      <source>{feature} has the {field} “{now}”, which belonged to {owner}.</source>
      <translation>{feature} a le {field} « {now} », qui appartenait à {owner}.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/versions.py" />
      <source>a feature with no name</source>
      <translation>une entité sans nom</translation>
    </message>
    <message>
      <location filename="../rules/attributes/versions.py" />
      <source>another feature of that name</source>
      <translation>une autre entité du même nom</translation>
    </message>
    <message>
      <location filename="../rules/attributes/versions.py" />
      <source>Its own was “{before}”.</source>
      <translation>Le sien était « {before} ».</translation>
    </message>
    <message>
      <location filename="../rules/attributes/versions.py" />
      <source>no layer has an ID field in both versions</source>
      <translation>aucune couche n’a de champ d’identifiant dans les deux versions</translation>
    </message>
    <message>
      <location filename="../rules/attributes/versions.py" />
      <source>A feature with no name</source>
      <translation>Une entité sans nom</translation>
    </message>
    <message>
      <location filename="../rules/attributes/versions.py" />
      <source>Set right the IDs of {count:,} features</source>
      <translation>Rectifier les identifiants de {count:,} entités</translation>
    </message>
    <message>
      <location filename="../rules/attributes/versions.py" />
      <source>Every {field} in {layer} was regenerated: all {count:,} features in both versions have another.</source>
      <translation>Chaque {field} de {layer} a été régénéré : les {count:,} entités présentes dans les deux versions en ont toutes un autre.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/versions.py" />
      <source>{field} in {layer} was regenerated: {count:,} of {compared:,} features in both versions have another.</source>
      <translation>{field} de {layer} a été régénéré : {count:,} des {compared:,} entités présentes dans les deux versions en ont un autre.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/versions.py" />
      <source>{count:,} now have an ID that was another feature's.</source>
      <translation>Entités qui ont maintenant l’identifiant d’une autre : {count:,}.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/versions.py" />
      <source>The earlier values of {field} are in another form, so they cannot be restored.</source>
      <translation>Les valeurs antérieures de {field} ont une autre forme et ne peuvent donc pas être rétablies.</translation>
    </message>
    <message>
      <location filename="../rules/attributes/versions.py" />
      <source>Restore {field} throughout the layer</source>
      <translation>Rétablir {field} dans toute la couche</translation>
    </message>
    <message>
      <location filename="../rules/catalog.py" />
      <source>“{rules}” leaves no rule to run in this check.</source>
      <translation>« {rules} » ne laisse aucune règle à exécuter dans cette vérification.</translation>
    </message>
    <message>
      <location filename="../rules/catalog.py" />
      <source>There is no rule or family called “{name}”. The nearest is “{nearest}”.</source>
      <translation>Aucune règle ni famille ne s’appelle « {name} ». La plus proche est « {nearest} ».</translation>
    </message>
    <message>
      <location filename="../rules/declaration.py" />
      <source>no {file} given</source>
      <translation>aucun fichier {file} fourni</translation>
    </message>
    <message>
      <location filename="../rules/declaration.py" />
      <source>no {role} layer</source>
      <translation>aucune couche de {role}</translation>
    </message>
    <message>
      <location filename="../rules/declaration.py" />
      <source>{layer} has no {meaning} field</source>
      <translation>{layer} n’a pas de champ « {meaning} »</translation>
    </message>
    <message>
      <location filename="../rules/declaration.py" />
      <source>{layer} has no usable coordinate system</source>
      <translation>{layer} n’a pas de système de coordonnées utilisable</translation>
    </message>
    <message>
      <location filename="../rules/engine.py" />
      <source>turned off in the profile {profile}</source>
      <translation>désactivation dans le profil {profile}</translation>
    </message>
    <message>
      <location filename="../rules/engine.py" />
      <source>not turned on in the profile {profile}</source>
      <translation>non activée dans le profil {profile}</translation>
    </message>
    <message>
      <location filename="../rules/input/gaps.py" />
      <source>All the features of {layer} are retired, expired or held back, so none was checked.</source>
      <translation>Toutes les entités de {layer} sont retirées, expirées ou retenues; aucune n’a donc été vérifiée.</translation>
    </message>
    <message>
      <location filename="../rules/input/gaps.py" />
      <source>The filter or selection on {layer} leaves no feature to check. Remove it and check again.</source>
      <translation>Le filtre ou la sélection de {layer} ne laisse aucune entité à vérifier. Retirez ce filtre ou cette sélection, et vérifiez de nouveau.</translation>
    </message>
    <message>
      <location filename="../rules/input/gaps.py" />
      <source>{layer} has no features, so nothing in it was checked. Load its data, or leave the layer out.</source>
      <translation>{layer} n’a aucune entité; rien n’y a donc été vérifié. Chargez ses données, ou écartez la couche.</translation>
    </message>
    <message>
      <location filename="../rules/input/gaps.py" />
      <source>{layer} has no geometry, so the places of its features were not checked.</source>
      <translation>{layer} n’a pas de géométrie; la position de ses entités n’a donc pas été vérifiée.</translation>
    </message>
    <message>
      <location filename="../rules/input/gaps.py" />
      <source>{layer} has no usable coordinate system, so its geometry was not checked. Assign the right one.</source>
      <translation>{layer} n’a pas de système de coordonnées utilisable; sa géométrie n’a donc pas été vérifiée. Assignez le bon.</translation>
    </message>
    <message>
      <location filename="../rules/input/gaps.py" />
      <source>Likeliest: {fields}.</source>
      <translation>Champs les plus probables : {fields}.</translation>
    </message>
    <message>
      <location filename="../rules/input/gaps.py" />
      <source>Choose the field, or say that there is none, in the dock or in a profile file.</source>
      <translation>Choisissez le champ, ou indiquez qu’il n’y en a pas, dans le panneau ou dans un fichier de profil.</translation>
    </message>
    <message>
      <location filename="../rules/input/gaps.py" />
      <source>No street names were found in {layer}, so its addresses were not checked.</source>
      <translation>Aucun nom de rue n’a été trouvé dans {layer}; ses adresses n’ont donc pas été vérifiées.</translation>
    </message>
    <message>
      <location filename="../rules/input/gaps.py" />
      <source>No house numbers were found in {layer}, so its addresses were not checked.</source>
      <translation>Aucun numéro civique n’a été trouvé dans {layer}; ses adresses n’ont donc pas été vérifiées.</translation>
    </message>
    <message>
      <location filename="../rules/input/gaps.py" />
      <source>No address ranges were found in {layer}, so ranges and their points were not checked.</source>
      <translation>Aucune plage d’adresses n’a été trouvée dans {layer}; les plages et leurs points n’ont donc pas été vérifiés.</translation>
    </message>
    <message>
      <location filename="../rules/input/gaps.py" />
      <source>Not all four range fields were found in {layer}, so its ranges were not checked in full.</source>
      <translation>Les quatre champs de plage n’ont pas tous été trouvés dans {layer}; ses plages n’ont donc pas été entièrement vérifiées.</translation>
    </message>
    <message>
      <location filename="../rules/input/mismatch.py" />
      <source>No road is near most of them: the roads cover another area, or only a part.</source>
      <translation>La plupart n’ont aucune route à proximité : les routes couvrent un autre territoire, ou seulement une partie.</translation>
    </message>
    <message>
      <location filename="../rules/input/mismatch.py" />
      <source>Most name a street that the roads lack, such as {street}.</source>
      <translation>La plupart nomment une rue absente des routes, comme {street}.</translation>
    </message>
    <message>
      <location filename="../rules/input/mismatch.py" />
      <source>Most have another directional than their road, as on {street}.</source>
      <translation>La plupart ont une autre orientation que leur route, comme sur {street}.</translation>
    </message>
    <message>
      <location filename="../rules/input/mismatch.py" />
      <source>Most have another street type than their road, as on {street}.</source>
      <translation>La plupart ont un autre type de rue que leur route, comme sur {street}.</translation>
    </message>
    <message>
      <location filename="../rules/input/mismatch.py" />
      <source>Their streets are known, but the ranges do not hold their numbers.</source>
      <translation>Leurs rues sont connues, mais les plages ne contiennent pas leurs numéros.</translation>
    </message>
    <message>
      <location filename="../rules/input/mismatch.py" />
      <source>Most are odd where their range is even, or even where it is odd.</source>
      <translation>La plupart sont impairs là où leur plage est paire, ou pairs là où elle est impaire.</translation>
    </message>
    <message>
      <location filename="../rules/input/mismatch.py" />
      <source>Most name another community or postal code than their road.</source>
      <translation>La plupart indiquent une autre localité ou un autre code postal que leur route.</translation>
    </message>
    <message>
      <location filename="../rules/input/mismatch.py" />
      <source>The points do not match the roads</source>
      <translation>Les points ne concordent pas avec les routes</translation>
    </message>
    <message>
      <location filename="../rules/input/mismatch.py" />
      <source>An address that matches no road cannot be checked against one, or placed by one when its point is not found.</source>
      <translation>Une adresse qui ne concorde avec aucune route ne peut pas être comparée à une route, ni située par elle quand son point est introuvable.</translation>
    </message>
    <message>
      <location filename="../rules/input/mismatch.py" />
      <source>Check that the layers cover the same area, that the right fields are read, and that both name streets alike.</source>
      <translation>Vérifiez que les couches couvrent le même territoire, que les bons champs sont lus et que les deux nomment les rues de la même façon.</translation>
    </message>
    <message>
      <location filename="../rules/input/mismatch.py" />
      <source>The street names of {layer} have {part}, and those of {other} do not. The points were checked without it, but a call's address would not match both.</source>
      <translation>Les noms de rues de {layer} ont {part}, mais pas ceux de {other}. Les points ont été vérifiés sans cet élément, mais l’adresse d’un appel ne concorderait pas avec les deux couches.</translation>
    </message>
    <message>
      <location filename="../rules/input/mismatch.py" />
      <source>{percent:.0f}% of the points of {layer} match no road of {roads}.</source>
      <translation>{percent:.0f} % des points de {layer} ne concordent avec aucune route de {roads}.</translation>
    </message>
    <message>
      <location filename="../rules/input/unseen.py" />
      <source>Part of the data was not read</source>
      <translation>Une partie des données n’a pas été lue</translation>
    </message>
    <message>
      <location filename="../rules/input/unseen.py" />
      <source>Faults in what was not read are not known, so the data cannot pass.</source>
      <translation>Les défauts de ce qui n’a pas été lu sont inconnus; les données ne peuvent donc pas être déclarées conformes.</translation>
    </message>
    <message>
      <location filename="../rules/input/unseen.py" />
      <source>Export or download the data again, or take out of the check what is not meant to be in it.</source>
      <translation>Exportez ou téléchargez les données de nouveau, ou retirez de la vérification ce qui ne doit pas en faire partie.</translation>
    </message>
    <message>
      <location filename="../rules/input/unseen.py" />
      <source>A key field was not found</source>
      <translation>Un champ essentiel est introuvable</translation>
    </message>
    <message>
      <location filename="../rules/input/unseen.py" />
      <source>Without streets, house numbers and ranges, the checks that matter most for a call cannot run.</source>
      <translation>Sans rues, numéros civiques et plages, les vérifications les plus importantes pour un appel ne peuvent pas s’exécuter.</translation>
    </message>
    <message>
      <location filename="../rules/input/unseen.py" />
      <source>Choose the field under “Layers and fields”, or in a profile's field_map. If there is none, say so there.</source>
      <translation>Choisissez le champ sous « Couches et champs », ou dans le field_map d’un profil. S’il n’y en a pas, indiquez-le au même endroit.</translation>
    </message>
    <message>
      <location filename="../rules/input/unseen.py" />
      <source>A layer is filtered</source>
      <translation>Une couche est filtrée</translation>
    </message>
    <message>
      <location filename="../rules/input/unseen.py" />
      <source>The verdict is about a part of the data, and roads that the filter hides can look like gaps.</source>
      <translation>Le verdict porte sur une partie des données, et les routes que le filtre masque peuvent passer pour des lacunes.</translation>
    </message>
    <message>
      <location filename="../rules/input/unseen.py" />
      <source>Remove the filter or the selection to check all of the layer.</source>
      <translation>Retirez le filtre ou la sélection pour vérifier toute la couche.</translation>
    </message>
    <message>
      <location filename="../rules/input/unseen.py" />
      <source>Only a part of {layer} was checked: {filter}</source>
      <translation>Seule une partie de {layer} a été vérifiée : {filter}</translation>
    </message>
    <message>
      <location filename="../rules/judged.py" />
      <source>{layer} has no features</source>
      <translation>{layer} n’a aucune entité</translation>
    </message>
    <message>
      <location filename="../rules/judged.py" />
      <source>{layer} has no address ranges</source>
      <translation>{layer} n’a aucune plage d’adresses</translation>
    </message>
    <message>
      <location filename="../rules/judged.py" />
      <source>the layers have no features</source>
      <translation>les couches n’ont aucune entité</translation>
    </message>
    <message>
      <location filename="../rules/judged.py" />
      <source>no address point matches a road</source>
      <translation>aucun point d’adresse ne concorde avec une route</translation>
    </message>
    <message>
      <location filename="../rules/requirement_names.py" />
      <source>roads</source>
      <translation>routes</translation>
    </message>
    <message>
      <location filename="../rules/requirement_names.py" />
      <source>addresses</source>
      <translation>points d’adresse</translation>
    </message>
    <message>
      <location filename="../rules/requirement_names.py" />
      <source>aliases</source>
      <translation>noms alternatifs</translation>
    </message>
    <message>
      <location filename="../rules/requirement_names.py" />
      <source>landmark parts</source>
      <translation>parties de noms de points de repère</translation>
    </message>
    <message>
      <location filename="../rules/requirement_names.py" />
      <source>provisioning</source>
      <translation>limite d’approvisionnement</translation>
    </message>
    <message>
      <location filename="../rules/requirement_names.py" />
      <source>esz</source>
      <translation>zones de services d’urgence</translation>
    </message>
    <message>
      <location filename="../rules/requirement_names.py" />
      <source>from level</source>
      <translation>niveau de début</translation>
    </message>
    <message>
      <location filename="../rules/requirement_names.py" />
      <source>one way</source>
      <translation>sens unique</translation>
    </message>
    <message>
      <location filename="../rules/requirement_names.py" />
      <source>to level</source>
      <translation>niveau de fin</translation>
    </message>
    <message>
      <location filename="../rules/requirement_names.py" />
      <source>id</source>
      <translation>identifiant</translation>
    </message>
    <message>
      <location filename="../rules/requirement_names.py" />
      <source>from number</source>
      <translation>numéro de début</translation>
    </message>
    <message>
      <location filename="../rules/requirement_names.py" />
      <source>to number</source>
      <translation>numéro de fin</translation>
    </message>
    <message>
      <location filename="../rules/requirement_names.py" />
      <source>parity</source>
      <translation>parité</translation>
    </message>
    <message>
      <location filename="../rules/requirement_names.py" />
      <source>road link</source>
      <translation>lien vers la route</translation>
    </message>
    <message>
      <location filename="../rules/requirement_names.py" />
      <source>landmark part</source>
      <translation>partie du nom de point de repère</translation>
    </message>
    <message>
      <location filename="../rules/requirement_names.py" />
      <source>landmark part order</source>
      <translation>ordre des parties du nom de point de repère</translation>
    </message>
    <message>
      <location filename="../rules/schema/coordinate_system.py" />
      <source>The coordinate system is missing or wrong</source>
      <translation>Le système de coordonnées est manquant ou erroné</translation>
    </message>
    <message>
      <location filename="../rules/schema/coordinate_system.py" />
      <source>Features land in the wrong place, or nowhere, when they are combined with other data.</source>
      <translation>Les entités se retrouvent au mauvais endroit, ou nulle part, quand on les combine à d’autres données.</translation>
    </message>
    <message>
      <location filename="../rules/schema/coordinate_system.py" />
      <source>Assign the coordinate system that the layer was drawn in. Then reproject it, or export a submission.</source>
      <translation>Assignez le système de coordonnées dans lequel la couche a été tracée. Reprojetez-la ensuite, ou exportez une soumission.</translation>
    </message>
    <message>
      <location filename="../rules/schema/coordinate_system.py" />
      <source>{layer} is in {system}; a submission must be in {wanted}.</source>
      <translation>{layer} est en {system}; une soumission doit être en {wanted}.</translation>
    </message>
    <message>
      <location filename="../rules/schema/coordinate_system.py" />
      <source>{layer} has no coordinate system. It was checked as longitude and latitude.</source>
      <translation>{layer} n’a pas de système de coordonnées. Elle a été vérifiée en longitude et latitude.</translation>
    </message>
    <message>
      <location filename="../rules/schema/coordinate_system.py" />
      <source>{layer} has no coordinate system, so its geometry was not checked.</source>
      <translation>{layer} n’a pas de système de coordonnées; sa géométrie n’a donc pas été vérifiée.</translation>
    </message>
    <message>
      <location filename="../rules/schema/coordinate_system.py" />
      <source>The coordinates of {layer} are impossible in {system}; it was probably drawn in another system.</source>
      <translation>Les coordonnées de {layer} sont impossibles en {system}; elle a probablement été tracée dans un autre système.</translation>
    </message>
    <message>
      <location filename="../rules/schema/coordinate_system.py" />
      <source>{layer} is marked as {system}, but its coordinates look like longitude and latitude.</source>
      <translation>{layer} est déclarée en {system}, mais ses coordonnées ressemblent à des longitudes et des latitudes.</translation>
    </message>
    <message>
      <location filename="../rules/schema/coordinate_system.py" />
      <source>{layer} lies far outside the area of {system}; it was probably drawn in another system.</source>
      <translation>{layer} est loin hors du domaine de {system}; elle a probablement été tracée dans un autre système.</translation>
    </message>
    <message>
      <location filename="../rules/schema/fields.py" />
      <source>text</source>
      <translation>texte</translation>
    </message>
    <message>
      <location filename="../rules/schema/fields.py" />
      <source>whole numbers</source>
      <translation>nombres entiers</translation>
    </message>
    <message>
      <location filename="../rules/schema/fields.py" />
      <source>decimal numbers</source>
      <translation>nombres décimaux</translation>
    </message>
    <message>
      <location filename="../rules/schema/fields.py" />
      <source>dates</source>
      <translation>dates</translation>
    </message>
    <message>
      <location filename="../rules/schema/fields.py" />
      <source>dates with times</source>
      <translation>dates et heures</translation>
    </message>
    <message>
      <location filename="../rules/schema/fields.py" />
      <source>A field is missing</source>
      <translation>Un champ est manquant</translation>
    </message>
    <message>
      <location filename="../rules/schema/fields.py" />
      <source>The receiving system looks for the field by name, and may refuse the layer without it.</source>
      <translation>Le système destinataire cherche le champ par son nom et peut refuser la couche s’il est absent.</translation>
    </message>
    <message>
      <location filename="../rules/schema/fields.py" />
      <source>Add the field. If one of yours holds its values, name that in a profile's field_map, or convert the layer.</source>
      <translation>Ajoutez le champ. Si l’un des vôtres contient ses valeurs, nommez-le dans le field_map d’un profil, ou convertissez la couche.</translation>
    </message>
    <message>
      <location filename="../rules/schema/fields.py" />
      <source>Its values seem to be in {likely}.</source>
      <translation>Ses valeurs semblent être dans {likely}.</translation>
    </message>
    <message>
      <location filename="../rules/schema/fields.py" />
      <source>Add {field}, with the values of {likely}</source>
      <translation>Ajouter {field}, avec les valeurs de {likely}</translation>
    </message>
    <message>
      <location filename="../rules/schema/fields.py" />
      <source>Add {field}</source>
      <translation>Ajouter {field}</translation>
    </message>
    <message>
      <location filename="../rules/schema/fields.py" />
      <source>A field has the wrong type</source>
      <translation>Un champ n’a pas le bon type</translation>
    </message>
    <message>
      <location filename="../rules/schema/fields.py" />
      <source>Values change when they are loaded: a number field drops the zeros of ESN 007, and cannot hold 456B.</source>
      <translation>Les valeurs changent au chargement : un champ numérique perd les zéros de l’ESN 007 et ne peut pas contenir 456B.</translation>
    </message>
    <message>
      <location filename="../rules/schema/fields.py" />
      <source>Make a field of the standard's type and copy the values to it, or convert the layer.</source>
      <translation>Créez un champ du type prévu par la norme et copiez-y les valeurs, ou convertissez la couche.</translation>
    </message>
    <message>
      <location filename="../rules/schema/fields.py" />
      <source>{field} is a field for {found}; the standard's is for {wanted}.</source>
      <translation>{field} est un champ de {found}; la norme prévoit un champ de {wanted}.</translation>
    </message>
    <message>
      <location filename="../rules/schema/fields.py" />
      <source>{field} is a field for {found}, which cannot hold the standard's {wanted}.</source>
      <translation>{field} est un champ de {found}, qui ne peut pas remplacer le champ de {wanted} de la norme.</translation>
    </message>
    <message>
      <location filename="../rules/schema/fields.py" />
      <source>A field is narrower than the standard's</source>
      <translation>Un champ est plus court que celui de la norme</translation>
    </message>
    <message>
      <location filename="../rules/schema/fields.py" />
      <source>A longer value that the standard allows would be cut short.</source>
      <translation>Une valeur plus longue, autorisée par la norme, serait tronquée.</translation>
    </message>
    <message>
      <location filename="../rules/schema/fields.py" />
      <source>Widen the field, or convert the layer.</source>
      <translation>Allongez le champ ou convertissez la couche.</translation>
    </message>
    <message>
      <location filename="../rules/schema/fields.py" />
      <source>{field} holds {width} characters; the standard's holds {wanted}.</source>
      <translation>{field} accepte {width} caractères; celui de la norme en accepte {wanted}.</translation>
    </message>
    <message>
      <location filename="../rules/schema/layers.py" />
      <source>points</source>
      <translation>des points</translation>
    </message>
    <message>
      <location filename="../rules/schema/layers.py" />
      <source>lines</source>
      <translation>des lignes</translation>
    </message>
    <message>
      <location filename="../rules/schema/layers.py" />
      <source>polygons</source>
      <translation>des polygones</translation>
    </message>
    <message>
      <location filename="../rules/schema/layers.py" />
      <source>no geometry</source>
      <translation>des lignes de table sans géométrie</translation>
    </message>
    <message>
      <location filename="../rules/schema/layers.py" />
      <source>A layer is missing</source>
      <translation>Une couche est manquante</translation>
    </message>
    <message>
      <location filename="../rules/schema/layers.py" />
      <source>A submission without a required layer is refused, and the checks that need the layer cannot run.</source>
      <translation>Une soumission à laquelle il manque une couche obligatoire est refusée, et les vérifications qui en ont besoin ne peuvent pas s’exécuter.</translation>
    </message>
    <message>
      <location filename="../rules/schema/layers.py" />
      <source>Add the layer. If it is there under another name, choose it as an input or name it in a profile's layer_map.</source>
      <translation>Ajoutez la couche. Si elle existe sous un autre nom, choisissez-la comme entrée ou nommez-la dans le layer_map d’un profil.</translation>
    </message>
    <message>
      <location filename="../rules/schema/layers.py" />
      <source>The required layer {layer} is missing.</source>
      <translation>La couche obligatoire {layer} est manquante.</translation>
    </message>
    <message>
      <location filename="../rules/schema/layers.py" />
      <source>The recommended layer {layer} is missing.</source>
      <translation>La couche recommandée {layer} est manquante.</translation>
    </message>
    <message>
      <location filename="../rules/schema/layers.py" />
      <source>A layer does not have the standard's name</source>
      <translation>Une couche n’a pas le nom prévu par la norme</translation>
    </message>
    <message>
      <location filename="../rules/schema/layers.py" />
      <source>The receiving system finds layers by name, and passes over the others.</source>
      <translation>Le système destinataire trouve les couches par leur nom et ignore les autres.</translation>
    </message>
    <message>
      <location filename="../rules/schema/layers.py" />
      <source>Rename the layer, or export a submission, which uses the standard's names.</source>
      <translation>Renommez la couche, ou exportez une soumission, qui utilise les noms de la norme.</translation>
    </message>
    <message>
      <location filename="../rules/schema/layers.py" />
      <source>The layer {layer} must be named {name}.</source>
      <translation>La couche {layer} doit s’appeler {name}.</translation>
    </message>
    <message>
      <location filename="../rules/schema/layers.py" />
      <source>The name of the layer {layer} must start with {prefix}.</source>
      <translation>Le nom de la couche {layer} doit commencer par {prefix}.</translation>
    </message>
    <message>
      <location filename="../rules/schema/layers.py" />
      <source>A required layer is empty</source>
      <translation>Une couche obligatoire est vide</translation>
    </message>
    <message>
      <location filename="../rules/schema/layers.py" />
      <source>Submitting it may erase what the receiving system has now.</source>
      <translation>La soumettre peut effacer ce que le système destinataire contient actuellement.</translation>
    </message>
    <message>
      <location filename="../rules/schema/layers.py" />
      <source>Load the layer's features, and check for a filter, or for a status or date that takes them out of scope.</source>
      <translation>Chargez les entités de la couche, et cherchez un filtre, un état ou une date qui les met hors portée.</translation>
    </message>
    <message>
      <location filename="../rules/schema/layers.py" />
      <source>{layer} has nothing to submit: all {count} features are retired, expired or held back.</source>
      <translation>{layer} n’a rien à soumettre : ses {count} entités sont toutes retirées, expirées ou retenues.</translation>
    </message>
    <message>
      <location filename="../rules/schema/layers.py" />
      <source>{layer} has no features.</source>
      <translation>{layer} n’a aucune entité.</translation>
    </message>
    <message>
      <location filename="../rules/schema/layers.py" />
      <source>The wrong kind of geometry</source>
      <translation>Mauvais type de géométrie</translation>
    </message>
    <message>
      <location filename="../rules/schema/layers.py" />
      <source>The receiving system cannot load it, and the checks of geometry pass over it.</source>
      <translation>Le système destinataire ne peut pas la charger, et les vérifications de géométrie l’ignorent.</translation>
    </message>
    <message>
      <location filename="../rules/schema/layers.py" />
      <source>Convert or redraw the features, or check that the right layer was chosen.</source>
      <translation>Convertissez ou retracez les entités, ou vérifiez que la bonne couche a été choisie.</translation>
    </message>
    <message>
      <location filename="../rules/schema/layers.py" />
      <source>{layer} has {found}, and should have {wanted}.</source>
      <translation>{layer} contient {found}, et devrait contenir {wanted}.</translation>
    </message>
    <message>
      <location filename="../rules/schema/layers.py" />
      <source>The geometry is of another kind than the layer's {wanted}.</source>
      <translation>La géométrie est d’un autre type que celui de la couche, qui contient {wanted}.</translation>
    </message>
    <message>
      <location filename="../rules/schema/layers.py" />
      <source>Metadata is missing</source>
      <translation>Des métadonnées sont manquantes</translation>
    </message>
    <message>
      <location filename="../rules/schema/layers.py" />
      <source>Whoever receives the layer cannot tell who made it, when, or from what.</source>
      <translation>Le destinataire de la couche ne peut pas savoir qui l’a produite, quand, ni à partir de quoi.</translation>
    </message>
    <message>
      <location filename="../rules/schema/layers.py" />
      <source>Fill in the items under Layer Properties, Metadata, and save them. End the abstract with “Purpose: …”.</source>
      <translation>Remplissez les éléments sous Propriétés de la couche, Métadonnées, et enregistrez-les. Terminez le résumé par « Purpose: … ».</translation>
    </message>
    <message>
      <location filename="../rules/schema/layers.py" />
      <source>the profile lists no metadata items</source>
      <translation>le profil ne prévoit aucun élément de métadonnées</translation>
    </message>
    <message>
      <location filename="../rules/schema/layers.py" />
      <source>The metadata of {layer} lacks: {items}.</source>
      <translation>Il manque aux métadonnées de {layer} : {items}.</translation>
    </message>
    <message>
      <location filename="../rules/successors.py" />
      <source>As of {date}: {message}</source>
      <translation>À compter du {date} : {message}</translation>
    </message>
    <message>
      <location filename="../rules/telephone_checks.py" />
      <source>Reaching {mark:g}% takes {count:,} more.</source>
      <translation>Il en faut {count:,} de plus pour atteindre {mark:g} %.</translation>
    </message>
    <message>
      <location filename="../rules/topology/boundary_attributes.py" />
      <source>Address point disagrees with its polygon</source>
      <translation>Un point d’adresse contredit son polygone</translation>
    </message>
    <message>
      <location filename="../rules/topology/boundary_attributes.py" />
      <source>The address validates and routes by one zone, while its location says another.</source>
      <translation>L’adresse est validée et acheminée selon une zone, alors que sa position en indique une autre.</translation>
    </message>
    <message>
      <location filename="../rules/topology/boundary_attributes.py" />
      <source>Take the polygon's value. If the point's value is right, move the point or mend the boundary.</source>
      <translation>Prenez la valeur du polygone. Si celle du point est la bonne, déplacez le point ou corrigez la limite.</translation>
    </message>
    <message>
      <location filename="../rules/topology/boundary_attributes.py" />
      <source>Point with no address</source>
      <translation>Point sans adresse</translation>
    </message>
    <message>
      <location filename="../rules/topology/boundary_attributes.py" />
      <source>Road side disagrees with the polygons beside it</source>
      <translation>Un côté de route contredit les polygones qui le bordent</translation>
    </message>
    <message>
      <location filename="../rules/topology/boundary_attributes.py" />
      <source>An address that is located by the road's range gets the wrong zone, or does not match at all.</source>
      <translation>Une adresse située par la plage de la route reçoit la mauvaise zone, ou ne concorde pas du tout.</translation>
    </message>
    <message>
      <location filename="../rules/topology/boundary_attributes.py" />
      <source>Take the polygon's value. If left and right are exchanged, see whether the line runs the right way.</source>
      <translation>Prenez la valeur du polygone. Si la gauche et la droite sont permutées, vérifiez le sens de la ligne.</translation>
    </message>
    <message>
      <location filename="../rules/topology/boundary_attributes.py" />
      <source>no boundary layer has a zone field that {layer} has too</source>
      <translation>aucune couche de limites n’a de champ de zone en commun avec {layer}</translation>
    </message>
    <message>
      <location filename="../rules/topology/boundary_attributes.py" />
      <source>No {zone} in {layer} is found in {polygons}, so they were not compared: one has “{ours}”, the other “{theirs}”. They may hold codes and names, or be spelled differently.</source>
      <translation>Aucune valeur « {zone} » de {layer} ne figure dans {polygons}; elles n’ont donc pas été comparées : l’une a « {ours} », l’autre « {theirs} ». Il peut s’agir de codes et de noms, ou de graphies différentes.</translation>
    </message>
    <message>
      <location filename="../rules/topology/boundary_attributes.py" />
      <source>Take the values of the polygons</source>
      <translation>Prendre les valeurs des polygones</translation>
    </message>
    <message>
      <location filename="../rules/topology/boundary_attributes.py" />
      <source>{field} is “{value}”, but {polygons} has other values there.</source>
      <translation>{field} vaut « {value} », mais {polygons} a d’autres valeurs à cet endroit.</translation>
    </message>
    <message>
      <location filename="../rules/topology/boundary_attributes.py" />
      <source>{field} is “{value}”, but {polygons} has {zone} there.</source>
      <translation>{field} vaut « {value} », mais {polygons} indique à cet endroit : {zone}.</translation>
    </message>
    <message>
      <location filename="../rules/topology/boundary_coverage.py" />
      <source>Gap in a boundary layer</source>
      <translation>Vide dans une couche de limites</translation>
    </message>
    <message>
      <location filename="../rules/topology/boundary_coverage.py" />
      <source>A call from a place that no polygon holds cannot be routed by its location, or gets no responder.</source>
      <translation>Un appel provenant d’un lieu qu’aucun polygone ne contient ne peut pas être acheminé selon sa position, ou n’obtient aucun intervenant.</translation>
    </message>
    <message>
      <location filename="../rules/topology/boundary_coverage.py" />
      <source>Give the area to the agency that serves it. The fix offers the polygons around it, longest border first.</source>
      <translation>Attribuez la surface à l’organisme qui la dessert. La correction propose les polygones voisins, en commençant par la plus longue frontière.</translation>
    </message>
    <message>
      <location filename="../rules/topology/boundary_coverage.py" />
      <source>Boundaries overlap</source>
      <translation>Des limites se chevauchent</translation>
    </message>
    <message>
      <location filename="../rules/topology/boundary_coverage.py" />
      <source>A call from a place that two polygons hold may go to either agency.</source>
      <translation>Un appel provenant d’un lieu que contiennent deux polygones peut aller à l’un ou l’autre organisme.</translation>
    </message>
    <message>
      <location filename="../rules/topology/boundary_coverage.py" />
      <source>Take the area from the polygon that should not have it, or delete a copy.</source>
      <translation>Retirez la surface au polygone qui ne devrait pas l’avoir, ou supprimez une copie.</translation>
    </message>
    <message>
      <location filename="../rules/topology/boundary_coverage.py" />
      <source>Slivers between boundaries</source>
      <translation>Micropolygones entre les limites</translation>
    </message>
    <message>
      <location filename="../rules/topology/boundary_coverage.py" />
      <source>Slivers hardly affect routing, but show that edges are not snapped, and other validators may reject them.</source>
      <translation>Les micropolygones ne nuisent guère à l’acheminement, mais montrent que les bords ne sont pas accrochés, et d’autres validateurs peuvent les rejeter.</translation>
    </message>
    <message>
      <location filename="../rules/topology/boundary_coverage.py" />
      <source>Snap the polygons to each other and to the provisioning boundary, and edit with topological editing on.</source>
      <translation>Accrochez les polygones entre eux et à la limite d’approvisionnement, et activez l’édition topologique pour les modifier.</translation>
    </message>
    <message>
      <location filename="../rules/topology/boundary_coverage.py" />
      <source>{layer} has slivers of {size} in all (gaps: {gaps:,}; overlaps: {overlaps:,}).</source>
      <translation>{layer} a des micropolygones totalisant {size} (vides : {gaps:,}; chevauchements : {overlaps:,}).</translation>
    </message>
    <message>
      <location filename="../rules/topology/boundary_coverage.py" />
      <source>no boundary layer that it applies to</source>
      <translation>aucune couche de limites visée</translation>
    </message>
    <message>
      <location filename="../rules/topology/boundary_outline.py" />
      <source>An outer edge is not on the line that it should follow</source>
      <translation>Un bord extérieur n’est pas sur la ligne qu’il devrait suivre</translation>
    </message>
    <message>
      <location filename="../rules/topology/boundary_outline.py" />
      <source>When the state joins the authorities' data, the strip between the two lines has two responders or none.</source>
      <translation>Quand l’État réunit les données des autorités, la bande entre les deux lignes a deux intervenants ou n’en a aucun.</translation>
    </message>
    <message>
      <location filename="../rules/topology/boundary_outline.py" />
      <source>Snap the outer edge to the other layer's, with tracing on.</source>
      <translation>Accrochez le bord extérieur à celui de l’autre couche, en activant le tracé.</translation>
    </message>
    <message>
      <location filename="../rules/topology/boundary_outline.py" />
      <source>no two layers whose outer edges the standard compares</source>
      <translation>aucune paire de couches dont la norme compare les bords extérieurs</translation>
    </message>
    <message>
      <location filename="../rules/topology/boundary_outline.py" />
      <source>{layer} stops {size} short of the outer edge of {other}.</source>
      <translation>Il manque {size} à {layer} pour atteindre le bord extérieur de {other}.</translation>
    </message>
    <message>
      <location filename="../rules/topology/boundary_outline.py" />
      <source>{layer} reaches {size} past the outer edge of {other}.</source>
      <translation>{layer} dépasse de {size} le bord extérieur de {other}.</translation>
    </message>
    <message>
      <location filename="../rules/topology/boundary_outline.py" />
      <source>{layer} stops short of a county line in {other}, by a strip of {size}.</source>
      <translation>{layer} s’arrête avant une limite de comté de {other}, laissant une bande de {size}.</translation>
    </message>
    <message>
      <location filename="../rules/topology/boundary_outline.py" />
      <source>{layer} crosses a county line in {other}, by a strip of {size}.</source>
      <translation>{layer} franchit une limite de comté de {other}, sur une bande de {size}.</translation>
    </message>
    <message>
      <location filename="../rules/topology/boundary_outside.py" />
      <source>Outside the provisioning boundary</source>
      <translation>Hors de la limite d’approvisionnement</translation>
    </message>
    <message>
      <location filename="../rules/topology/boundary_outside.py" />
      <source>An authority provisions only its own area. What lies outside is rejected, or clashes with a neighbor's data.</source>
      <translation>Une autorité ne fournit les données que de son propre territoire. Ce qui est en dehors est rejeté, ou entre en conflit avec les données d’un voisin.</translation>
    </message>
    <message>
      <location filename="../rules/topology/boundary_outside.py" />
      <source>Move or cut back the feature, leave it out of the submission, or mend the provisioning boundary.</source>
      <translation>Déplacez ou raccourcissez l’entité, excluez-la de la soumission ou corrigez la limite d’approvisionnement.</translation>
    </message>
    <message>
      <location filename="../rules/topology/boundary_outside.py" />
      <source>{layer} has no polygon</source>
      <translation>{layer} n’a aucun polygone</translation>
    </message>
    <message>
      <location filename="../rules/topology/boundary_outside.py" />
      <source>All of {layer} is outside the provisioning boundary. One of the two may have the wrong CRS.</source>
      <translation>Toute la couche {layer} est hors de la limite d’approvisionnement. L’une des deux a peut-être le mauvais SCR.</translation>
    </message>
    <message>
      <location filename="../rules/topology/boundary_outside.py" />
      <source>{feature} is {distance} outside the provisioning boundary.</source>
      <translation>{feature} est à {distance} hors de la limite d’approvisionnement.</translation>
    </message>
    <message>
      <location filename="../rules/topology/boundary_outside.py" />
      <source>The point</source>
      <translation>Le point</translation>
    </message>
    <message>
      <location filename="../rules/topology/boundary_outside.py" />
      <source>{feature} runs {distance} outside the provisioning boundary.</source>
      <translation>{feature} sort de la limite d’approvisionnement sur {distance}.</translation>
    </message>
    <message>
      <location filename="../rules/topology/boundary_outside.py" />
      <source>The line</source>
      <translation>La ligne</translation>
    </message>
    <message>
      <location filename="../rules/topology/boundary_outside.py" />
      <source>{layer} covers {size} outside the provisioning boundary, with {count:,} polygons. If it is a statewide or regional layer, clip it.</source>
      <translation>{layer} couvre {size} hors de la limite d’approvisionnement, avec {count:,} polygones. S’il s’agit d’une couche provinciale, d’État ou régionale, découpez-la.</translation>
    </message>
    <message>
      <location filename="../rules/topology/boundary_outside.py" />
      <source>{size} of {name} in {layer} is outside the provisioning boundary.</source>
      <translation>Dans {layer}, {name} a {size} hors de la limite d’approvisionnement.</translation>
    </message>
    <message>
      <location filename="../rules/topology/boundary_straddles.py" />
      <source>Emergency service zone has two agencies of one kind</source>
      <translation>Une zone de services d’urgence a deux organismes du même type</translation>
    </message>
    <message>
      <location filename="../rules/topology/boundary_straddles.py" />
      <source>An ESN stands for one set of agencies, so some calls from the zone go one way by ESN and another by location.</source>
      <translation>Un ESN représente un seul ensemble d’organismes; certains appels de la zone sont donc acheminés différemment selon l’ESN et selon la position.</translation>
    </message>
    <message>
      <location filename="../rules/topology/boundary_straddles.py" />
      <source>Make the two boundaries agree, or give the smaller part an ESN of its own.</source>
      <translation>Faites concorder les deux limites, ou donnez à la plus petite partie son propre ESN.</translation>
    </message>
    <message>
      <location filename="../rules/topology/boundary_straddles.py" />
      <source>no PSAP, law, fire or EMS layer</source>
      <translation>aucune couche de CASP, de police, d’incendie ou d’ambulance</translation>
    </message>
    <message>
      <location filename="../rules/topology/boundary_straddles.py" />
      <source>For {service}, most of it has {main}, but {size} has {others}.</source>
      <translation>Service « {service} » : {main} en dessert la majeure partie, mais sur {size}, c’est {others}.</translation>
    </message>
    <message>
      <location filename="../rules/topology/boundary_unsplit.py" />
      <source>Road is not split at a boundary</source>
      <translation>La route n’est pas scindée à une limite</translation>
    </message>
    <message>
      <location filename="../rules/topology/boundary_unsplit.py" />
      <source>A side has one ESN, community and county, so part of its range is given to the wrong zone or responder.</source>
      <translation>Un côté n’a qu’un ESN, une localité et un comté; une partie de sa plage est donc attribuée à la mauvaise zone ou au mauvais intervenant.</translation>
    </message>
    <message>
      <location filename="../rules/topology/boundary_unsplit.py" />
      <source>Split the road at the boundary, then set each piece's zone values.</source>
      <translation>Scindez la route à la limite, puis définissez les valeurs de zone de chaque tronçon.</translation>
    </message>
    <message>
      <location filename="../rules/topology/boundary_unsplit.py" />
      <source>{street} crosses a boundary without a split: {boundaries}.</source>
      <translation>{street} franchit une limite sans scission : {boundaries}.</translation>
    </message>
    <message>
      <location filename="../rules/topology/edge_match.py" />
      <source>Does not match the neighbor at the border</source>
      <translation>Discordance avec le voisin à la frontière</translation>
    </message>
    <message>
      <location filename="../rules/topology/edge_match.py" />
      <source>In the merged data, routes break at the border, and a call near it may have two answers or none.</source>
      <translation>Dans les données fusionnées, les itinéraires sont rompus à la frontière, et un appel à proximité peut avoir deux réponses ou aucune.</translation>
    </message>
    <message>
      <location filename="../rules/topology/edge_match.py" />
      <source>Agree with the neighbor on the border and its snap points, and then move the road's end or the boundary.</source>
      <translation>Entendez-vous avec le voisin sur la frontière et ses points d’accrochage, puis déplacez l’extrémité de la route ou la limite.</translation>
    </message>
    <message>
      <location filename="../rules/topology/edge_match.py" />
      <source>no neighbors' data given</source>
      <translation>aucune donnée des voisins fournie</translation>
    </message>
    <message>
      <location filename="../rules/topology/edge_match.py" />
      <source>Snap to the neighbor's road</source>
      <translation>Accrocher à la route du voisin</translation>
    </message>
    <message>
      <location filename="../rules/topology/edge_match.py" />
      <source>{street} and the neighbor's {other} miss each other by {distance}.</source>
      <translation>{street} et {other}, chez le voisin, se manquent de {distance}.</translation>
    </message>
    <message>
      <location filename="../rules/topology/edge_match.py" />
      <source>{street}, {side} side {span}, repeats {numbers} of the neighbor's {other}.</source>
      <translation>{street}, côté de {side} {span}, répète {numbers} de {other}, chez le voisin.</translation>
    </message>
    <message>
      <location filename="../rules/topology/geometry_duplicates.py" />
      <source>Roads lie on each other</source>
      <translation>Des routes se superposent</translation>
    </message>
    <message>
      <location filename="../rules/topology/geometry_duplicates.py" />
      <source>A place on the road has two records, so a call can be given either name or range.</source>
      <translation>Un endroit de la route a deux enregistrements; un appel peut donc recevoir l’un ou l’autre nom, ou l’une ou l’autre plage.</translation>
    </message>
    <message>
      <location filename="../rules/topology/geometry_duplicates.py" />
      <source>Delete the copy, or trim the stretch that they share. Put a road's second name in the alias table.</source>
      <translation>Supprimez la copie, ou retranchez la portion commune. Mettez le second nom d’une route dans la table des noms alternatifs.</translation>
    </message>
    <message>
      <location filename="../rules/topology/geometry_duplicates.py" />
      <source>{street} has the same line as {other}.</source>
      <translation>{street} a le même tracé que {other}.</translation>
    </message>
    <message>
      <location filename="../rules/topology/geometry_duplicates.py" />
      <source>All {length} of {street} lie on a longer segment of {other}.</source>
      <translation>Les {length} de {street} se superposent entièrement à un tronçon plus long de {other}.</translation>
    </message>
    <message>
      <location filename="../rules/topology/geometry_duplicates.py" />
      <source>{street} runs on top of {other} for {length}.</source>
      <translation>{street} se superpose à {other} sur {length}.</translation>
    </message>
    <message>
      <location filename="../rules/topology/geometry_duplicates.py" />
      <source>Delete this copy</source>
      <translation>Supprimer cette copie</translation>
    </message>
    <message>
      <location filename="../rules/topology/geometry_features.py" />
      <source>Feature has no geometry</source>
      <translation>L’entité n’a pas de géométrie</translation>
    </message>
    <message>
      <location filename="../rules/topology/geometry_features.py" />
      <source>A feature that is nowhere cannot locate a caller or route a call.</source>
      <translation>Une entité qui n’est nulle part ne permet ni de situer un appelant ni d’acheminer un appel.</translation>
    </message>
    <message>
      <location filename="../rules/topology/geometry_features.py" />
      <source>Draw the feature again, or delete the record if it is left over from an edit.</source>
      <translation>Retracez l’entité, ou supprimez l’enregistrement s’il est le reste d’une modification.</translation>
    </message>
    <message>
      <location filename="../rules/topology/geometry_features.py" />
      <source>The feature has no geometry.</source>
      <translation>L’entité n’a pas de géométrie.</translation>
    </message>
    <message>
      <location filename="../rules/topology/geometry_features.py" />
      <source>The feature's geometry is empty.</source>
      <translation>La géométrie de l’entité est vide.</translation>
    </message>
    <message>
      <location filename="../rules/topology/geometry_features.py" />
      <source>The line has no length: all its vertices are in one place.</source>
      <translation>La ligne est de longueur nulle : tous ses sommets sont au même endroit.</translation>
    </message>
    <message>
      <location filename="../rules/topology/geometry_features.py" />
      <source>The polygon has no area: its outline has collapsed.</source>
      <translation>Le polygone est de surface nulle : son contour est aplati.</translation>
    </message>
    <message>
      <location filename="../rules/topology/geometry_features.py" />
      <source>Geometry is not valid</source>
      <translation>La géométrie n’est pas valide</translation>
    </message>
    <message>
      <location filename="../rules/topology/geometry_features.py" />
      <source>Call routing software rejects such a feature, or disagrees about what lies inside it.</source>
      <translation>Les logiciels d’acheminement rejettent une telle entité, ou ne s’entendent pas sur ce qu’elle contient.</translation>
    </message>
    <message>
      <location filename="../rules/topology/geometry_features.py" />
      <source>Move or delete the vertices at the marked place. A repair can change the area, so look at its result.</source>
      <translation>Déplacez ou supprimez les sommets à l’endroit marqué. Une réparation peut changer la surface : examinez son résultat.</translation>
    </message>
    <message>
      <location filename="../rules/topology/geometry_features.py" />
      <source>The geometry cannot be read: it is damaged, or has too few vertices.</source>
      <translation>La géométrie est illisible : elle est endommagée ou a trop peu de sommets.</translation>
    </message>
    <message>
      <location filename="../rules/topology/geometry_features.py" />
      <source>The geometry has a coordinate that is not a number.</source>
      <translation>La géométrie a une coordonnée qui n’est pas un nombre.</translation>
    </message>
    <message>
      <location filename="../rules/topology/geometry_features.py" />
      <source>The geometry has a coordinate that its coordinate system cannot have.</source>
      <translation>La géométrie a une coordonnée impossible dans son système de coordonnées.</translation>
    </message>
    <message>
      <location filename="../rules/topology/geometry_features.py" />
      <source>a ring does not end where it starts</source>
      <translation>un anneau ne se termine pas à son point de départ</translation>
    </message>
    <message>
      <location filename="../rules/topology/geometry_features.py" />
      <source>The polygon is not valid: {reason}.</source>
      <translation>Le polygone n’est pas valide : {reason}.</translation>
    </message>
    <message>
      <location filename="../rules/topology/geometry_features.py" />
      <source>Repair the polygon</source>
      <translation>Réparer le polygone</translation>
    </message>
    <message>
      <location filename="../rules/topology/geometry_features.py" />
      <source>Road or point has several parts</source>
      <translation>Une route ou un point a plusieurs parties</translation>
    </message>
    <message>
      <location filename="../rules/topology/geometry_features.py" />
      <source>An address is placed along one line or at one point. With several parts it can land on the wrong one.</source>
      <translation>Une adresse est située le long d’une seule ligne ou en un seul point. Avec plusieurs parties, elle peut tomber sur la mauvaise.</translation>
    </message>
    <message>
      <location filename="../rules/topology/geometry_features.py" />
      <source>Join parts that meet. Make separate features of the others, and share out a road's ranges among them.</source>
      <translation>Fusionnez les parties qui se touchent. Faites des autres des entités distinctes, et répartissez entre elles les plages de la route.</translation>
    </message>
    <message>
      <location filename="../rules/topology/geometry_features.py" />
      <source>The feature has {count} points. The other checks use the first.</source>
      <translation>L’entité a {count} points. Les autres vérifications utilisent le premier.</translation>
    </message>
    <message>
      <location filename="../rules/topology/geometry_features.py" />
      <source>Keep only the first point</source>
      <translation>Ne garder que le premier point</translation>
    </message>
    <message>
      <location filename="../rules/topology/geometry_features.py" />
      <source>{street} is stored in {count} parts that meet end to end.</source>
      <translation>{street} se compose de {count} parties mises bout à bout.</translation>
    </message>
    <message>
      <location filename="../rules/topology/geometry_features.py" />
      <source>Join the parts</source>
      <translation>Fusionner les parties</translation>
    </message>
    <message>
      <location filename="../rules/topology/geometry_features.py" />
      <source>{street} is one feature in {count} parts that do not make one line.</source>
      <translation>{street} est une seule entité en {count} parties qui ne forment pas une ligne continue.</translation>
    </message>
    <message>
      <location filename="../rules/topology/geometry_features.py" />
      <source>its outline crosses or touches itself</source>
      <translation>son contour se croise ou se touche</translation>
    </message>
    <message>
      <location filename="../rules/topology/geometry_features.py" />
      <source>a hole lies outside it</source>
      <translation>un trou se trouve à l’extérieur</translation>
    </message>
    <message>
      <location filename="../rules/topology/geometry_features.py" />
      <source>a hole lies inside another</source>
      <translation>un trou se trouve dans un autre</translation>
    </message>
    <message>
      <location filename="../rules/topology/geometry_features.py" />
      <source>its holes cut it in two</source>
      <translation>ses trous le coupent en deux</translation>
    </message>
    <message>
      <location filename="../rules/topology/geometry_features.py" />
      <source>one part lies inside another</source>
      <translation>une partie se trouve dans une autre</translation>
    </message>
    <message>
      <location filename="../rules/topology/geometry_features.py" />
      <source>a ring has too few vertices</source>
      <translation>un anneau a trop peu de sommets</translation>
    </message>
    <message>
      <location filename="../rules/topology/geometry_lines.py" />
      <source>Road segment is very short</source>
      <translation>Le tronçon est très court</translation>
    </message>
    <message>
      <location filename="../rules/topology/geometry_lines.py" />
      <source>It is usually left over from a split, and hides a junction that is drawn as two.</source>
      <translation>C’est habituellement le reste d’une scission, et il cache une intersection tracée en double.</translation>
    </message>
    <message>
      <location filename="../rules/topology/geometry_lines.py" />
      <source>Merge it into the next segment, or delete it and join the roads at one node.</source>
      <translation>Fusionnez-le avec le tronçon suivant, ou supprimez-le et raccordez les routes en un seul nœud.</translation>
    </message>
    <message>
      <location filename="../rules/topology/geometry_lines.py" />
      <source>This segment of {street} is only {length} long.</source>
      <translation>Ce tronçon de {street} ne mesure que {length}.</translation>
    </message>
    <message>
      <location filename="../rules/topology/geometry_lines.py" />
      <source>Road has repeated vertices</source>
      <translation>La route a des sommets répétés</translation>
    </message>
    <message>
      <location filename="../rules/topology/geometry_lines.py" />
      <source>Linear referencing systems reject vertices that are too close to have different measures.</source>
      <translation>Les systèmes de référence linéaire rejettent les sommets trop rapprochés pour avoir des mesures différentes.</translation>
    </message>
    <message>
      <location filename="../rules/topology/geometry_lines.py" />
      <source>Delete one of each pair.</source>
      <translation>Supprimez un sommet de chaque paire.</translation>
    </message>
    <message>
      <location filename="../rules/topology/geometry_lines.py" />
      <source>{street} has vertices only {gap} apart. Places on this segment: {count}.</source>
      <translation>{street} a des sommets distants de seulement {gap}. Endroits sur ce tronçon : {count}.</translation>
    </message>
    <message>
      <location filename="../rules/topology/geometry_lines.py" />
      <source>Delete the repeated vertices</source>
      <translation>Supprimer les sommets répétés</translation>
    </message>
    <message>
      <location filename="../rules/topology/geometry_lines.py" />
      <source>Road doubles back</source>
      <translation>La route rebrousse chemin</translation>
    </message>
    <message>
      <location filename="../rules/topology/geometry_lines.py" />
      <source>Left and right change places along the spike, and its extra length shifts every address on the segment.</source>
      <translation>La gauche et la droite s’inversent le long de la pointe, et sa longueur en trop décale chaque adresse du tronçon.</translation>
    </message>
    <message>
      <location filename="../rules/topology/geometry_lines.py" />
      <source>Delete the stray vertex. If it is a real hairpin, draw the turn with more vertices.</source>
      <translation>Supprimez le sommet égaré. S’il s’agit d’un vrai virage en épingle, tracez-le avec plus de sommets.</translation>
    </message>
    <message>
      <location filename="../rules/topology/geometry_lines.py" />
      <source>{street} doubles back at an angle of {angle:.0f}°.</source>
      <translation>{street} rebrousse chemin à un angle de {angle:.0f}°.</translation>
    </message>
    <message>
      <location filename="../rules/topology/geometry_lines.py" />
      <source>Road crosses itself</source>
      <translation>La route se croise elle-même</translation>
    </message>
    <message>
      <location filename="../rules/topology/geometry_lines.py" />
      <source>There is no node at the crossing, so no route can turn there, and the sides of the loop are unclear.</source>
      <translation>Il n’y a pas de nœud au croisement; aucun itinéraire ne peut donc y tourner, et les côtés de la boucle sont ambigus.</translation>
    </message>
    <message>
      <location filename="../rules/topology/geometry_lines.py" />
      <source>Untangle the vertices, or split the road where it really meets itself.</source>
      <translation>Démêlez les sommets, ou scindez la route là où elle se rejoint vraiment.</translation>
    </message>
    <message>
      <location filename="../rules/topology/geometry_lines.py" />
      <source>{street} crosses itself, making a loop of {length}.</source>
      <translation>{street} se croise en formant une boucle de {length}.</translation>
    </message>
    <message>
      <location filename="../rules/topology/geometry_lines.py" />
      <source>Delete the vertex at the turn</source>
      <translation>Supprimer le sommet de la pointe</translation>
    </message>
    <message>
      <location filename="../rules/topology/geometry_lines.py" />
      <source>End the road at the turn</source>
      <translation>Terminer la route là où elle rebrousse chemin</translation>
    </message>
    <message>
      <location filename="../rules/topology/geometry_strays.py" />
      <source>Feature lies far from all other data</source>
      <translation>Une entité est loin de toutes les autres données</translation>
    </message>
    <message>
      <location filename="../rules/topology/geometry_strays.py" />
      <source>A call from it would be placed far away, and routed to another agency or to none.</source>
      <translation>Un appel qui en provient serait situé très loin, et acheminé à un autre organisme ou à aucun.</translation>
    </message>
    <message>
      <location filename="../rules/topology/geometry_strays.py" />
      <source>Move it, or its vertex, to its place. Look for empty or swapped coordinates, or a lost minus sign.</source>
      <translation>Remettez l’entité, ou son sommet, à sa place. Cherchez des coordonnées vides ou permutées, ou un signe moins perdu.</translation>
    </message>
    <message>
      <location filename="../rules/topology/geometry_strays.py" />
      <source>All of {layer} lies about {distance} from the roads.</source>
      <translation>Toute la couche {layer} se trouve à environ {distance} des routes.</translation>
    </message>
    <message>
      <location filename="../rules/topology/geometry_strays.py" />
      <source>{feature} lies {distance} from the other data.</source>
      <translation>{feature} se trouve à {distance} des autres données.</translation>
    </message>
    <message>
      <location filename="../rules/topology/geometry_strays.py" />
      <source>{feature} has a vertex {distance} from the other data.</source>
      <translation>{feature} a un sommet à {distance} des autres données.</translation>
    </message>
    <message>
      <location filename="../rules/topology/geometry_strays.py" />
      <source>A feature of {layer}</source>
      <translation>Une entité de {layer}</translation>
    </message>
    <message>
      <location filename="../rules/topology/geometry_strays.py" />
      <source>X and Y seem to be swapped.</source>
      <translation>X et Y semblent permutés.</translation>
    </message>
    <message>
      <location filename="../rules/topology/geometry_strays.py" />
      <source>A minus sign seems to be lost or added.</source>
      <translation>Un signe moins semble avoir été perdu ou ajouté.</translation>
    </message>
    <message>
      <location filename="../rules/topology/geometry_strays.py" />
      <source>Its coordinates are 0, 0.</source>
      <translation>Ses coordonnées sont 0, 0.</translation>
    </message>
    <message>
      <location filename="../rules/topology/needless_detail.py" />
      <source>Road has far more vertices than its shape needs</source>
      <translation>Une route a bien plus de sommets que sa forme n’en demande</translation>
    </message>
    <message>
      <location filename="../rules/topology/needless_detail.py" />
      <source>Needless vertices slow down drawing and routing, and some receiving systems refuse very complex features.</source>
      <translation>Les sommets superflus ralentissent l’affichage et le calcul d’itinéraires, et certains systèmes destinataires refusent les entités très complexes.</translation>
    </message>
    <message>
      <location filename="../rules/topology/needless_detail.py" />
      <source>Simplify the line with a small tolerance. Keep the vertices at which other roads and boundaries meet it.</source>
      <translation>Simplifiez la ligne avec une faible tolérance. Gardez les sommets où d’autres routes et des limites la rejoignent.</translation>
    </message>
    <message>
      <location filename="../rules/topology/needless_detail.py" />
      <source>{street} has {count:,} vertices, and {needed:,} would draw the same line.</source>
      <translation>{street} a {count:,} sommets, alors que {needed:,} traceraient la même ligne.</translation>
    </message>
    <message>
      <location filename="../rules/topology/needless_detail.py" />
      <source>Road is split for no reason</source>
      <translation>Une route est scindée sans raison</translation>
    </message>
    <message>
      <location filename="../rules/topology/needless_detail.py" />
      <source>Each needless segment is one more record to keep, and one more step in a route's directions.</source>
      <translation>Chaque tronçon superflu est un enregistrement de plus à tenir à jour, et une étape de plus dans un itinéraire.</translation>
    </message>
    <message>
      <location filename="../rules/topology/needless_detail.py" />
      <source>Merge the two segments, unless the node marks something that the data does not hold.</source>
      <translation>Fusionnez les deux tronçons, sauf si le nœud marque quelque chose que les données ne contiennent pas.</translation>
    </message>
    <message>
      <location filename="../rules/topology/needless_detail.py" />
      <source>{street} is split here, and nothing differs between the two segments.</source>
      <translation>{street} est scindée ici, alors que rien ne distingue les deux tronçons.</translation>
    </message>
    <message>
      <location filename="../rules/topology/needless_detail.py" />
      <source>Merge the two segments</source>
      <translation>Fusionner les deux tronçons</translation>
    </message>
    <message>
      <location filename="../rules/topology/network_bifurcations.py" />
      <source>Street forks and keeps its name</source>
      <translation>La rue bifurque et garde son nom</translation>
    </message>
    <message>
      <location filename="../rules/topology/network_bifurcations.py" />
      <source>A responder cannot tell from the name which branch to take, and the street cannot be made into one route.</source>
      <translation>Le nom n’indique pas à un intervenant quelle branche prendre, et la rue ne peut pas former un parcours unique.</translation>
    </message>
    <message>
      <location filename="../rules/topology/network_bifurcations.py" />
      <source>Check the names: one branch is often another street. Otherwise give the branch a name of its own.</source>
      <translation>Vérifiez les noms : l’une des branches est souvent une autre rue. Sinon, donnez à la branche son propre nom.</translation>
    </message>
    <message>
      <location filename="../rules/topology/network_bifurcations.py" />
      <source>{count} branches of {street} meet here.</source>
      <translation>{count} branches de {street} se rencontrent ici.</translation>
    </message>
    <message>
      <location filename="../rules/topology/network_continuity.py" />
      <source>A street changes level at a node</source>
      <translation>Une rue change de niveau à un nœud</translation>
    </message>
    <message>
      <location filename="../rules/topology/network_continuity.py" />
      <source>Routing joins only the ends that are on one level, so it finds no way along the street here.</source>
      <translation>Le calcul d’itinéraires ne raccorde que les extrémités d’un même niveau; il ne trouve donc aucun passage ici le long de la rue.</translation>
    </message>
    <message>
      <location filename="../rules/topology/network_continuity.py" />
      <source>Give both ends the same level. A bridge's approach starts on one level and ends on the other.</source>
      <translation>Donnez le même niveau aux deux extrémités. L’approche d’un pont commence à un niveau et finit à l’autre.</translation>
    </message>
    <message>
      <location filename="../rules/topology/network_continuity.py" />
      <source>Set {field} to {value}</source>
      <translation>Régler {field} à {value}</translation>
    </message>
    <message>
      <location filename="../rules/topology/network_continuity.py" />
      <source>{street} is on level {one} on one side of this node, and on level {other} on the other.</source>
      <translation>{street} est au niveau {one} d’un côté de ce nœud, et au niveau {other} de l’autre.</translation>
    </message>
    <message>
      <location filename="../rules/topology/network_continuity.py" />
      <source>One-way roads leave no way through</source>
      <translation>Des sens uniques ne laissent aucun passage</translation>
    </message>
    <message>
      <location filename="../rules/topology/network_continuity.py" />
      <source>A route cannot pass this node, so responders are sent the long way round, or no route is found.</source>
      <translation>Un itinéraire ne peut pas franchir ce nœud; les intervenants font donc un détour, ou aucun itinéraire n’est trouvé.</translation>
    </message>
    <message>
      <location filename="../rules/topology/network_continuity.py" />
      <source>Correct the one-way value of the segment that runs against the others, or draw the missing road.</source>
      <translation>Corrigez le sens unique du tronçon qui va à l’inverse des autres, ou tracez la route manquante.</translation>
    </message>
    <message>
      <location filename="../rules/topology/network_continuity.py" />
      <source>{streets}: every road here is one-way toward this node, so there is no way out.</source>
      <translation>{streets} : toutes les routes sont ici à sens unique vers ce nœud; il est donc impossible d’en sortir.</translation>
    </message>
    <message>
      <location filename="../rules/topology/network_continuity.py" />
      <source>{streets}: every road here is one-way away from this node, so there is no way in.</source>
      <translation>{streets} : toutes les routes sont ici à sens unique à partir de ce nœud; il est donc impossible d’y arriver.</translation>
    </message>
    <message>
      <location filename="../rules/topology/network_continuity.py" />
      <source>Turn the traffic on {road} around</source>
      <translation>Inverser le sens de la circulation sur {road}</translation>
    </message>
    <message>
      <location filename="../rules/topology/network_islands.py" />
      <source>Roads connect to nothing else</source>
      <translation>Des routes ne sont raccordées à rien d’autre</translation>
    </message>
    <message>
      <location filename="../rules/topology/network_islands.py" />
      <source>No route leads to their addresses.</source>
      <translation>Aucun itinéraire ne mène à leurs adresses.</translation>
    </message>
    <message>
      <location filename="../rules/topology/network_islands.py" />
      <source>Draw the missing road. If they are reached by ferry or from outside the data, mark an exception.</source>
      <translation>Tracez la route manquante. Si on y accède par traversier ou de l’extérieur des données, inscrivez une exception.</translation>
    </message>
    <message>
      <location filename="../rules/topology/network_islands.py" />
      <source>{count} groups of roads connect to nothing else, and the largest group has only {share:.0f}% of the length. The layer may hold only some of the roads, such as those with addresses.</source>
      <translation>{count} groupes de routes ne sont raccordés à rien d’autre, et le plus grand ne fait que {share:.0f} % de la longueur. La couche ne contient peut-être qu’une partie des routes, comme celles qui ont des adresses.</translation>
    </message>
    <message>
      <location filename="../rules/topology/network_islands.py" />
      <source>{street} is in a group of {count} segments that connects to no other road.</source>
      <translation>{street} fait partie d’un groupe de {count} tronçons qui n’est raccordé à aucune autre route.</translation>
    </message>
    <message>
      <location filename="../rules/topology/network_islands.py" />
      <source>{street} connects to no other road.</source>
      <translation>{street} ne se raccorde à aucune autre route.</translation>
    </message>
    <message>
      <location filename="../rules/topology/network_near_misses.py" />
      <source>Road just misses another</source>
      <translation>Une route en manque une autre de peu</translation>
    </message>
    <message>
      <location filename="../rules/topology/network_near_misses.py" />
      <source>The roads look joined but are not, so a responder is routed the long way round, or not at all.</source>
      <translation>Les routes semblent raccordées sans l’être; un intervenant est donc envoyé par un long détour, ou n’obtient aucun itinéraire.</translation>
    </message>
    <message>
      <location filename="../rules/topology/network_near_misses.py" />
      <source>Snap the end to the other road and split that road there. If it really is a dead end, mark an exception.</source>
      <translation>Accrochez l’extrémité à l’autre route et scindez celle-ci à cet endroit. S’il s’agit vraiment d’un cul-de-sac, inscrivez une exception.</translation>
    </message>
    <message>
      <location filename="../rules/topology/network_near_misses.py" />
      <source>{street} ends on {other}, {gap} from that road's node.</source>
      <translation>{street} aboutit sur {other}, à {gap} du nœud de cette route.</translation>
    </message>
    <message>
      <location filename="../rules/topology/network_near_misses.py" />
      <source>{street} stops {gap} short of {other}.</source>
      <translation>{street} s’arrête à {gap} de {other}.</translation>
    </message>
    <message>
      <location filename="../rules/topology/network_near_misses.py" />
      <source>{street} runs {gap} past {other} without joining it.</source>
      <translation>{street} dépasse {other} de {gap} sans s’y raccorder.</translation>
    </message>
    <message>
      <location filename="../rules/topology/network_near_misses.py" />
      <source>Snap the end to the road</source>
      <translation>Accrocher l’extrémité à la route</translation>
    </message>
    <message>
      <location filename="../rules/topology/network_unsplit.py" />
      <source>Roads meet without a node</source>
      <translation>Des routes se rencontrent sans nœud</translation>
    </message>
    <message>
      <location filename="../rules/topology/network_unsplit.py" />
      <source>No route can turn there, and one range covers two blocks, so its addresses are placed less well.</source>
      <translation>Aucun itinéraire ne peut y tourner, et une même plage couvre deux îlots; ses adresses sont donc moins bien situées.</translation>
    </message>
    <message>
      <location filename="../rules/topology/network_unsplit.py" />
      <source>Split the roads at the junction. If one passes over the other, give them levels or mark an exception.</source>
      <translation>Scindez les routes à l’intersection. Si l’une passe au-dessus de l’autre, donnez-leur des niveaux ou inscrivez une exception.</translation>
    </message>
    <message>
      <location filename="../rules/topology/network_unsplit.py" />
      <source>{street} is not split where {others} joins it.</source>
      <translation>{street} n’a pas de scission à sa jonction avec {others}.</translation>
    </message>
    <message>
      <location filename="../rules/topology/network_unsplit.py" />
      <source>{street} crosses {others} without a node, and nothing shows an overpass.</source>
      <translation>{street} croise {others} sans nœud, et rien n’indique un viaduc.</translation>
    </message>
    <message>
      <location filename="../rules/topology/network_unsplit.py" />
      <source>Split at the junction and share out the ranges</source>
      <translation>Scinder à l’intersection et répartir les plages</translation>
    </message>
    <message>
      <location filename="../rules/topology/network_unsplit.py" />
      <source>Split at the junction, and snap the road that ends beside it</source>
      <translation>Scinder à l’intersection et accrocher la route qui se termine à côté</translation>
    </message>
    <message>
      <location filename="../rules/topology/seams.py" />
      <source>{layer} has a gap of {size} between {names}.</source>
      <translation>{layer} a un vide de {size} entre {names}.</translation>
    </message>
    <message>
      <location filename="../rules/topology/seams.py" />
      <source>{layer} has a gap of {size} in or beside {names}.</source>
      <translation>{layer} a un vide de {size} dans ou contre {names}.</translation>
    </message>
    <message>
      <location filename="../rules/topology/seams.py" />
      <source>{layer} has no polygon for {size} of the provisioning area.</source>
      <translation>{layer} n’a aucun polygone sur {size} du territoire d’approvisionnement.</translation>
    </message>
    <message>
      <location filename="../rules/topology/seams.py" />
      <source>In {layer}, {first} and {second} cover the same {size}. One is probably a copy.</source>
      <translation>Dans {layer}, {first} et {second} couvrent la même surface de {size}. L’un est probablement une copie.</translation>
    </message>
    <message>
      <location filename="../rules/topology/seams.py" />
      <source>In {layer}, {first} and {second} overlap by {size}, in {count:,} places.</source>
      <translation>Dans {layer}, {first} et {second} se chevauchent sur {size}, à {count:,} endroits.</translation>
    </message>
    <message>
      <location filename="../rules/topology/seams.py" />
      <source>In {layer}, {first} and {second} overlap by {size}.</source>
      <translation>Dans {layer}, {first} et {second} se chevauchent sur {size}.</translation>
    </message>
    <message>
      <location filename="../rules/topology/shared_border.py" />
      <source>In {layer}, {ours} overlaps the neighbor's {theirs} by {size}.</source>
      <translation>Dans {layer}, {ours} chevauche {theirs}, chez le voisin, sur {size}.</translation>
    </message>
    <message>
      <location filename="../rules/topology/shared_border.py" />
      <source>In {layer}, there is a gap of {size} between {ours} and the neighbor's {theirs}.</source>
      <translation>Dans {layer}, il y a un vide de {size} entre {ours} et {theirs}, chez le voisin.</translation>
    </message>
    <message>
      <location filename="../rules/topology/state_lines.py" />
      <source>Service boundary is not split at the state line</source>
      <translation>Une limite de service n’est pas scindée à la frontière de l’État</translation>
    </message>
    <message>
      <location filename="../rules/topology/state_lines.py" />
      <source>A polygon names one state, and each state's system loads only its own polygons.</source>
      <translation>Un polygone nomme un seul État, et le système de chaque État ne charge que ses propres polygones.</translation>
    </message>
    <message>
      <location filename="../rules/topology/state_lines.py" />
      <source>Split the polygon at the state line, and give each piece its own state and ID.</source>
      <translation>Scindez le polygone à la frontière de l’État, et donnez à chaque morceau son propre État et son propre identifiant.</translation>
    </message>
    <message>
      <location filename="../rules/topology/state_lines.py" />
      <source>It lies in {states}.</source>
      <translation>Le polygone se trouve dans {states}.</translation>
    </message>
    <message>
      <location filename="../rules/topology/zone_responders.py" />
      <source>Emergency service zone disagrees with the service boundaries</source>
      <translation>Une zone de services d’urgence contredit les limites de services</translation>
    </message>
    <message>
      <location filename="../rules/topology/zone_responders.py" />
      <source>A call that is routed by its ESN would reach other agencies than one that is routed by its location.</source>
      <translation>Un appel acheminé selon son ESN parviendrait à d’autres organismes qu’un appel acheminé selon sa position.</translation>
    </message>
    <message>
      <location filename="../rules/topology/zone_responders.py" />
      <source>Correct the zone's agencies or the service boundary. Merge zones that have the same agencies.</source>
      <translation>Corrigez les organismes de la zone ou la limite de service. Fusionnez les zones qui ont les mêmes organismes.</translation>
    </message>
    <message>
      <location filename="../rules/topology/zone_responders.py" />
      <source>no agency is named both by the zones and by a service layer</source>
      <translation>aucun organisme n’est nommé à la fois par les zones et par une couche de service</translation>
    </message>
    <message>
      <location filename="../rules/topology/zone_responders.py" />
      <source>For {service} it names “{ours}”, but {layer} has “{theirs}” there.</source>
      <translation>Pour le service « {service} », la zone nomme « {ours} », mais {layer} indique « {theirs} » à cet endroit.</translation>
    </message>
    <message>
      <location filename="../rules/topology/zone_responders.py" />
      <source>The ESNs {numbers} have the same agencies: {agencies}.</source>
      <translation>Les ESN {numbers} ont les mêmes organismes : {agencies}.</translation>
    </message>
    <message>
      <location filename="../rules/versions/naming.py" />
      <source>No layer has the ID field {field}.</source>
      <translation>Aucune couche n’a le champ d’identifiant {field}.</translation>
    </message>
    <message>
      <location filename="../standards/conventions/catalog.py" />
      <source>Nothing is assumed.</source>
      <translation>Rien n’est présumé.</translation>
    </message>
    <message>
      <location filename="../standards/conventions/catalog.py" />
      <source>The data does not show it.</source>
      <translation>Les données ne l’indiquent pas.</translation>
    </message>
    <message>
      <location filename="../standards/conventions/catalog.py" />
      <source>Other layers have their own.</source>
      <translation>D’autres couches ont leur propre convention.</translation>
    </message>
    <message>
      <location filename="../standards/conventions/codes.py" />
      <source>“{word}” for odd numbers</source>
      <translation>« {word} » pour les numéros impairs</translation>
    </message>
    <message>
      <location filename="../standards/conventions/codes.py" />
      <source>“{word}” for even numbers</source>
      <translation>« {word} » pour les numéros pairs</translation>
    </message>
    <message>
      <location filename="../standards/conventions/codes.py" />
      <source>“{word}” for both</source>
      <translation>« {word} » pour les deux</translation>
    </message>
    <message>
      <location filename="../standards/conventions/codes.py" />
      <source>“{word}” for no numbers</source>
      <translation>« {word} » pour aucun numéro</translation>
    </message>
    <message>
      <location filename="../standards/conventions/codes.py" />
      <source>“{word}” along the line</source>
      <translation>« {word} » dans le sens de la ligne</translation>
    </message>
    <message>
      <location filename="../standards/conventions/codes.py" />
      <source>“{word}” against it</source>
      <translation>« {word} » dans le sens inverse</translation>
    </message>
    <message>
      <location filename="../standards/conventions/codes.py" />
      <source>“{word}” both ways</source>
      <translation>« {word} » dans les deux sens</translation>
    </message>
    <message>
      <location filename="../standards/conventions/codes.py" />
      <source>A value is missing here.</source>
      <translation>Il manque une valeur ici.</translation>
    </message>
    <message>
      <location filename="../standards/conventions/codes.py" />
      <source>Each of these needs a word of its own.</source>
      <translation>Il faut un mot distinct pour chacun de ces éléments.</translation>
    </message>
    <message>
      <location filename="../standards/conventions/codes.py" />
      <source>Words for parity</source>
      <translation>Mots pour la parité</translation>
    </message>
    <message>
      <location filename="../standards/conventions/codes.py" />
      <source>Parity is written {words}.</source>
      <translation>La parité s’écrit {words}.</translation>
    </message>
    <message>
      <location filename="../standards/conventions/codes.py" />
      <source>Give the words for both “forward” and “backward”.</source>
      <translation>Indiquez les mots pour « forward » et pour « backward ».</translation>
    </message>
    <message>
      <location filename="../standards/conventions/codes.py" />
      <source>Words for one-way roads</source>
      <translation>Mots pour les sens uniques</translation>
    </message>
    <message>
      <location filename="../standards/conventions/codes.py" />
      <source>Traffic is written {words}.</source>
      <translation>La circulation s’écrit {words}.</translation>
    </message>
    <message>
      <location filename="../standards/conventions/numbering.py" />
      <source>Side of the even numbers</source>
      <translation>Côté des numéros pairs</translation>
    </message>
    <message>
      <location filename="../standards/conventions/numbering.py" />
      <source>Facing the higher numbers, the even ones are on the left.</source>
      <translation>Dans le sens des numéros croissants, les pairs sont à gauche.</translation>
    </message>
    <message>
      <location filename="../standards/conventions/numbering.py" />
      <source>Facing the higher numbers, the even ones are on the right.</source>
      <translation>Dans le sens des numéros croissants, les pairs sont à droite.</translation>
    </message>
    <message>
      <location filename="../standards/conventions/numbering.py" />
      <source>Odd and even numbers</source>
      <translation>Numéros pairs et impairs</translation>
    </message>
    <message>
      <location filename="../standards/conventions/numbering.py" />
      <source>Each side of a road has only odd or only even numbers.</source>
      <translation>Chaque côté d’une route n’a que des numéros pairs ou que des numéros impairs.</translation>
    </message>
    <message>
      <location filename="../standards/conventions/numbering.py" />
      <source>A side of a road often has both odd and even numbers.</source>
      <translation>Un côté de route a souvent des numéros pairs et impairs.</translation>
    </message>
    <message>
      <location filename="../standards/conventions/numbering.py" />
      <source>Direction of the lines</source>
      <translation>Sens des lignes</translation>
    </message>
    <message>
      <location filename="../standards/conventions/numbering.py" />
      <source>Roads are drawn from their low numbers to their high ones.</source>
      <translation>Les routes sont tracées des petits numéros vers les grands.</translation>
    </message>
    <message>
      <location filename="../standards/conventions/numbering.py" />
      <source>Roads are drawn without regard to their numbers.</source>
      <translation>Les routes sont tracées sans égard à leurs numéros.</translation>
    </message>
    <message>
      <location filename="../standards/conventions/numbering.py" />
      <source>Actual or potential ranges</source>
      <translation>Plages réelles ou potentielles</translation>
    </message>
    <message>
      <location filename="../standards/conventions/numbering.py" />
      <source>Ranges are actual: they run from the first house to the last.</source>
      <translation>Les plages sont réelles : elles vont de la première maison à la dernière.</translation>
    </message>
    <message>
      <location filename="../standards/conventions/numbering.py" />
      <source>Ranges are potential: they hold every number that the block could have.</source>
      <translation>Les plages sont potentielles : elles contiennent tous les numéros que l’îlot pourrait avoir.</translation>
    </message>
    <message>
      <location filename="../standards/conventions/numbering.py" />
      <source>A whole number, such as 0 or -1, or the word “blank” is expected here.</source>
      <translation>Un nombre entier, comme 0 ou -1, ou le mot « blank » est attendu ici.</translation>
    </message>
    <message>
      <location filename="../standards/conventions/numbering.py" />
      <source>{number} is an address number. Give 0, a negative number or “blank”.</source>
      <translation>{number} est un numéro civique. Indiquez 0, un nombre négatif ou « blank ».</translation>
    </message>
    <message>
      <location filename="../standards/conventions/numbering.py" />
      <source>Mark for a side with no addresses</source>
      <translation>Marque d’un côté sans adresses</translation>
    </message>
    <message>
      <location filename="../standards/conventions/numbering.py" />
      <source>A side with no addresses has {marks} at both ends.</source>
      <translation>Un côté sans adresses a {marks} aux deux bornes.</translation>
    </message>
    <message>
      <location filename="../standards/conventions/numbering.py" />
      <source> or </source>
      <translation> ou </translation>
    </message>
    <message>
      <location filename="../standards/conventions/numbering.py" />
      <source>nothing</source>
      <translation>une valeur vide</translation>
    </message>
    <message>
      <location filename="../standards/conventions/records.py" />
      <source>IDs are made of a GUID.</source>
      <translation>Les identifiants sont formés d’un GUID.</translation>
    </message>
    <message>
      <location filename="../standards/conventions/records.py" />
      <source>IDs are plain numbers.</source>
      <translation>Les identifiants sont de simples nombres.</translation>
    </message>
    <message>
      <location filename="../standards/conventions/records.py" />
      <source>IDs look like {example}.</source>
      <translation>Les identifiants ressemblent à {example}.</translation>
    </message>
    <message>
      <location filename="../standards/conventions/records.py" />
      <source>Write the form in quotes, with one of {parts} for the part that changes: "{example}".</source>
      <translation>Écrivez la forme entre guillemets droits, avec un élément parmi {parts} pour la partie variable : "{example}".</translation>
    </message>
    <message>
      <location filename="../standards/conventions/records.py" />
      <source>Form of IDs</source>
      <translation>Forme des identifiants</translation>
    </message>
    <message>
      <location filename="../standards/conventions/records.py" />
      <source>“{text}”</source>
      <translation>« {text} »</translation>
    </message>
    <message>
      <location filename="../standards/conventions/records.py" />
      <source>Mark for a feature with no ID</source>
      <translation>Marque d’une entité sans identifiant</translation>
    </message>
    <message>
      <location filename="../standards/conventions/records.py" />
      <source>A feature that has no ID yet holds {marks}.</source>
      <translation>Une entité qui n’a pas encore d’identifiant contient {marks}.</translation>
    </message>
    <message>
      <location filename="../standards/conventions/records.py" />
      <source>Every value of the ID field is an ID.</source>
      <translation>Chaque valeur du champ d’identifiant est un identifiant.</translation>
    </message>
    <message>
      <location filename="../standards/conventions/records.py" />
      <source>Mark for a retired feature</source>
      <translation>Marque d’une entité retirée</translation>
    </message>
    <message>
      <location filename="../standards/conventions/records.py" />
      <source>Features whose status is {marks} are not checked.</source>
      <translation>Les entités dont le statut est {marks} ne sont pas vérifiées.</translation>
    </message>
    <message>
      <location filename="../standards/conventions/records.py" />
      <source>No status keeps a feature from being checked.</source>
      <translation>Aucun statut n’exclut une entité de la vérification.</translation>
    </message>
    <message>
      <location filename="../standards/conventions/setback.py" />
      <source>A distance from 0 to {most:,} meters is expected here.</source>
      <translation>Une distance de 0 à {most:,} mètres est attendue ici.</translation>
    </message>
    <message>
      <location filename="../standards/conventions/setback.py" />
      <source>Usual setback</source>
      <translation>Recul habituel</translation>
    </message>
    <message>
      <location filename="../standards/conventions/setback.py" />
      <source>Address points usually stand about {meters:,.0f} m from the road.</source>
      <translation>Les points d’adresse sont habituellement à environ {meters:,.0f} m de la route.</translation>
    </message>
    <message>
      <location filename="../standards/conventions/spelling.py" />
      <source>Directionals</source>
      <translation>Orientations</translation>
    </message>
    <message>
      <location filename="../standards/conventions/spelling.py" />
      <source>Directionals are abbreviated: N, SW.</source>
      <translation>Les orientations sont abrégées : N, SW.</translation>
    </message>
    <message>
      <location filename="../standards/conventions/spelling.py" />
      <source>Directionals are spelled out: North, Southwest.</source>
      <translation>Les orientations sont en toutes lettres : North, Southwest.</translation>
    </message>
    <message>
      <location filename="../standards/conventions/spelling.py" />
      <source>Street types</source>
      <translation>Types de rue</translation>
    </message>
    <message>
      <location filename="../standards/conventions/spelling.py" />
      <source>Street types are abbreviated: St, Ave.</source>
      <translation>Les types de rue sont abrégés : St, Ave.</translation>
    </message>
    <message>
      <location filename="../standards/conventions/spelling.py" />
      <source>Street types are spelled out: Street, Avenue.</source>
      <translation>Les types de rue sont en toutes lettres : Street, Avenue.</translation>
    </message>
    <message>
      <location filename="../standards/conventions/spelling.py" />
      <source>Letter case</source>
      <translation>Casse</translation>
    </message>
    <message>
      <location filename="../standards/conventions/spelling.py" />
      <source>Street names are in capitals.</source>
      <translation>Les noms de rues sont en majuscules.</translation>
    </message>
    <message>
      <location filename="../standards/conventions/spelling.py" />
      <source>Street names are in capitals and small letters.</source>
      <translation>Les noms de rues sont en majuscules et minuscules.</translation>
    </message>
    <message>
      <location filename="../standards/conventions/spelling.py" />
      <source>Street names are in small letters.</source>
      <translation>Les noms de rues sont en minuscules.</translation>
    </message>
    <message>
      <location filename="../standards/profiles/arizona.yaml" />
      <source>Arizona NG9-1-1 GIS Guidelines and Best Practices (2020)</source>
      <translation>Lignes directrices et pratiques exemplaires SIG NG9-1-1 de l’Arizona (2020)</translation>
    </message>
    <message>
      <location filename="../standards/profiles/builtin.py" />
      <source>There is no such profile. {hint}</source>
      <translation>Ce profil n’existe pas. {hint}</translation>
    </message>
    <message>
      <location filename="../standards/profiles/builtin.py" />
      <source>The profile {source} is empty.</source>
      <translation>Le profil {source} est vide.</translation>
    </message>
    <message>
      <location filename="../standards/profiles/builtin.py" />
      <source>This profile has format {version}, and this plugin reads up to {known}. Update the plugin.</source>
      <translation>Ce profil est au format {version}, et cette extension lit jusqu’au format {known}. Mettez l’extension à jour.</translation>
    </message>
    <message>
      <location filename="../standards/profiles/document.py" />
      <source>The profile {path} cannot be read: {reason}.</source>
      <translation>Impossible de lire le profil {path} : {reason}.</translation>
    </message>
    <message>
      <location filename="../standards/profiles/document.py" />
      <source>{source} is too large for a profile: the limit is {limit:,} bytes.</source>
      <translation>{source} est trop volumineux pour un profil : la limite est de {limit:,} octets.</translation>
    </message>
    <message>
      <location filename="../standards/profiles/document.py" />
      <source>{source}, line {line}: {problem}</source>
      <translation>{source}, ligne {line} : {problem}</translation>
    </message>
    <message>
      <location filename="../standards/profiles/document.py" />
      <source>{source} is not a YAML text file: it holds characters that text does not.</source>
      <translation>{source} n’est pas un fichier texte YAML : il contient des caractères qui ne sont pas du texte.</translation>
    </message>
    <message>
      <location filename="../standards/profiles/document.py" />
      <source>A second document starts here. Remove the line of dashes.</source>
      <translation>Un second document commence ici. Retirez la ligne de tirets.</translation>
    </message>
    <message>
      <location filename="../standards/profiles/document.py" />
      <source>No anchor called {name} comes before this. Put text that starts with * in quotes.</source>
      <translation>Aucune ancre nommée {name} ne précède. Mettez entre guillemets droits le texte qui commence par *.</translation>
    </message>
    <message>
      <location filename="../standards/profiles/document.py" />
      <source>A key must be plain text. Put it in quotes.</source>
      <translation>Une clé doit être du texte simple. Mettez-la entre guillemets droits.</translation>
    </message>
    <message>
      <location filename="../standards/profiles/document.py" />
      <source>The key “{key}” is given twice.</source>
      <translation>La clé « {key} » figure deux fois.</translation>
    </message>
    <message>
      <location filename="../standards/profiles/document.py" />
      <source>Values are nested more than {limit} deep.</source>
      <translation>Les valeurs sont imbriquées sur plus de {limit} niveaux.</translation>
    </message>
    <message>
      <location filename="../standards/profiles/document.py" />
      <source>The profile has more than {limit:,} values, counting what its aliases repeat.</source>
      <translation>Le profil a plus de {limit:,} valeurs, en comptant ce que répètent ses alias.</translation>
    </message>
    <message>
      <location filename="../standards/profiles/document.py" />
      <source>This line is indented with a tab. Use spaces.</source>
      <translation>Cette ligne est indentée avec une tabulation. Utilisez des espaces.</translation>
    </message>
    <message>
      <location filename="../standards/profiles/document.py" />
      <source>This is not valid YAML ({reason}). Check the indentation, quotes and brackets.</source>
      <translation>Ce n’est pas du YAML valide ({reason}). Vérifiez l’indentation, les guillemets et les crochets.</translation>
    </message>
    <message>
      <location filename="../standards/profiles/document.py" />
      <source>This is not valid YAML ({reason}). Check the indentation, quotes and brackets from line {start} on.</source>
      <translation>Ce n’est pas du YAML valide ({reason}). Vérifiez l’indentation, les guillemets et les crochets à partir de la ligne {start}.</translation>
    </message>
    <message>
      <location filename="../standards/profiles/domains.py" />
      <source>The minimum is above the maximum.</source>
      <translation>Le minimum dépasse le maximum.</translation>
    </message>
    <message>
      <location filename="../standards/profiles/draft.py" />
      <source>Name a coordinate system by its code, such as EPSG:4326.</source>
      <translation>Désignez un système de coordonnées par son code, comme EPSG:4326.</translation>
    </message>
    <message>
      <location filename="../standards/profiles/draft.py" />
      <source>This describes a layer of the standard. To name your own, use “layer_map”.</source>
      <translation>Ceci décrit une couche de la norme. Pour nommer la vôtre, utilisez « layer_map ».</translation>
    </message>
    <message>
      <location filename="../standards/profiles/entry.py" />
      <source>Lines of the form “key: value” are expected here, with a space after the colon.</source>
      <translation>Des lignes de la forme « clé: valeur » sont attendues ici, avec une espace après le deux-points.</translation>
    </message>
    <message>
      <location filename="../standards/profiles/entry.py" />
      <source>One value is expected here. Put text with brackets or a colon in quotes.</source>
      <translation>Une seule valeur est attendue ici. Mettez entre guillemets droits le texte qui contient des crochets ou un deux-points.</translation>
    </message>
    <message>
      <location filename="../standards/profiles/entry.py" />
      <source>“{text}” is not a number. Write it like 2.5, with no unit.</source>
      <translation>« {text} » n’est pas un nombre. Écrivez-le comme 2.5, avec un point et sans unité.</translation>
    </message>
    <message>
      <location filename="../standards/profiles/entry.py" />
      <source>A whole number of {least} or more is expected here.</source>
      <translation>Un nombre entier d’au moins {least} est attendu ici.</translation>
    </message>
    <message>
      <location filename="../standards/profiles/entry.py" />
      <source>This is not a regular expression: {reason}.</source>
      <translation>Ce n’est pas une expression régulière : {reason}.</translation>
    </message>
    <message>
      <location filename="../standards/profiles/entry.py" />
      <source>“{name}” is not known. The nearest valid name is “{nearest}”.</source>
      <translation>« {name} » est inconnu. Le nom valide le plus proche est « {nearest} ».</translation>
    </message>
    <message>
      <location filename="../standards/profiles/entry.py" />
      <source>“{name}” is not known, and nothing of its kind is defined.</source>
      <translation>« {name} » est inconnu, et rien de ce genre n’est défini.</translation>
    </message>
    <message>
      <location filename="../standards/profiles/entry.py" />
      <source>“{name}” is not known. Use one of: {names}.</source>
      <translation>« {name} » est inconnu. Utilisez l’un de ces noms : {names}.</translation>
    </message>
    <message>
      <location filename="../standards/profiles/fields.py" />
      <source>A condition needs a “field”.</source>
      <translation>Une condition exige un « field ».</translation>
    </message>
    <message>
      <location filename="../standards/profiles/fields.py" />
      <source>To add a new field, give it a “type”.</source>
      <translation>Pour ajouter un champ, donnez-lui un « type ».</translation>
    </message>
    <message>
      <location filename="../standards/profiles/fields.py" />
      <source>This describes a field of the standard. To name your own field, use “field_map”.</source>
      <translation>Ceci décrit un champ de la norme. Pour nommer le vôtre, utilisez « field_map ».</translation>
    </message>
    <message>
      <location filename="../standards/profiles/idaho.yaml" />
      <source>Idaho NG9-1-1 Road Centerline Standard (S4271), version 1</source>
      <translation>Norme NG9-1-1 de l’Idaho sur les axes routiers (S4271), version 1</translation>
    </message>
    <message>
      <location filename="../standards/profiles/kansas.yaml" />
      <source>Kansas NG9-1-1 GIS Data Model, version 2.1</source>
      <translation>Modèle de données SIG NG9-1-1 du Kansas, version 2.1</translation>
    </message>
    <message>
      <location filename="../standards/profiles/layers.py" />
      <source>An ID template holds {local}, perhaps {agency}, and no other braces.</source>
      <translation>Un modèle d’identifiant contient {local}, éventuellement {agency}, et aucune autre accolade.</translation>
    </message>
    <message>
      <location filename="../standards/profiles/layers.py" />
      <source>A new layer needs a “name” and a “geometry”.</source>
      <translation>Une nouvelle couche exige un « name » et une « geometry ».</translation>
    </message>
    <message>
      <location filename="../standards/profiles/layers.py" />
      <source>The fields {first} and {second} both have the meaning “{meaning}”.</source>
      <translation>Les champs {first} et {second} ont tous deux le sens « {meaning} ».</translation>
    </message>
    <message>
      <location filename="../standards/profiles/layers.py" />
      <source>A condition or a list of parts names a field that the layer does not declare.</source>
      <translation>Une condition ou une liste de parties nomme un champ que la couche ne déclare pas.</translation>
    </message>
    <message>
      <location filename="../standards/profiles/local.yaml" />
      <source>Local data (no standard's schema)</source>
      <translation>Données locales (sans schéma normalisé)</translation>
    </message>
    <message>
      <location filename="../standards/profiles/mapping.py" />
      <source>The field {name} is mapped twice.</source>
      <translation>Le champ {name} est associé deux fois.</translation>
    </message>
    <message>
      <location filename="../standards/profiles/mapping.py" />
      <source>This field has no sides. Write “{meaning}”.</source>
      <translation>Ce champ n’a pas de côtés. Écrivez « {meaning} ».</translation>
    </message>
    <message>
      <location filename="../standards/profiles/mapping.py" />
      <source>This field has two sides. Map “{meaning}.left” and “{meaning}.right”.</source>
      <translation>Ce champ a deux côtés. Associez « {meaning}.left » et « {meaning}.right ».</translation>
    </message>
    <message>
      <location filename="../standards/profiles/nad.yaml" />
      <source>National Address Database schema, April 2023</source>
      <translation>Schéma de la National Address Database, avril 2023</translation>
    </message>
    <message>
      <location filename="../standards/profiles/nena-1.yaml" />
      <source>NENA NG9-1-1 GIS Data Model, version 1 (NENA-STA-006.1.1)</source>
      <translation>Modèle de données SIG NG9-1-1 de la NENA, version 1 (NENA-STA-006.1.1)</translation>
    </message>
    <message>
      <location filename="../standards/profiles/nena-2.yaml" />
      <source>NENA NG9-1-1 GIS Data Model, version 2 (NENA-STA-006.2a)</source>
      <translation>Modèle de données SIG NG9-1-1 de la NENA, version 2 (NENA-STA-006.2a)</translation>
    </message>
    <message>
      <location filename="../standards/profiles/nena-3.yaml" />
      <source>NENA NG9-1-1 GIS Data Model, version 3 (NENA-STA-006.3)</source>
      <translation>Modèle de données SIG NG9-1-1 de la NENA, version 3 (NENA-STA-006.3)</translation>
    </message>
    <message>
      <location filename="../standards/profiles/nena-draft.yaml" />
      <source>NENA NG9-1-1 GIS Data Model, public draft (NENA-STA-006.1)</source>
      <translation>Modèle de données SIG NG9-1-1 de la NENA, ébauche publique (NENA-STA-006.1)</translation>
    </message>
    <message>
      <location filename="../standards/profiles/oklahoma.yaml" />
      <source>Oklahoma Geographic Information NG911 and Addressing Standard, version 2.2</source>
      <translation>Norme de l’Oklahoma sur l’information géographique NG911 et l’adressage, version 2.2</translation>
    </message>
    <message>
      <location filename="../standards/profiles/policies.py" />
      <source>This setting cannot be negative.</source>
      <translation>Ce paramètre ne peut pas être négatif.</translation>
    </message>
    <message>
      <location filename="../standards/profiles/policies.py" />
      <source>This setting cannot be above {most:,}.</source>
      <translation>Ce paramètre ne peut pas dépasser {most:,}.</translation>
    </message>
    <message>
      <location filename="../standards/profiles/tennessee.yaml" />
      <source>Tennessee GIS Data Standards for NG9-1-1, version 7.3.5</source>
      <translation>Normes de données SIG du Tennessee pour le NG9-1-1, version 7.3.5</translation>
    </message>
    <message>
      <location filename="../standards/profiles/user.py" />
      <source>There is no file {path}.</source>
      <translation>Le fichier {path} n’existe pas.</translation>
    </message>
    <message>
      <location filename="../standards/profiles/user.py" />
      <source>The profiles extend each other in a circle, back to {path}.</source>
      <translation>Les profils s’étendent les uns les autres en boucle, jusqu’à revenir à {path}.</translation>
    </message>
    <message>
      <location filename="../standards/profiles/user.py" />
      <source>More than {limit} files extend one another.</source>
      <translation>Plus de {limit} fichiers s’étendent les uns les autres.</translation>
    </message>
    <message>
      <location filename="../standards/profiles/wyoming.yaml" />
      <source>Wyoming NG9-1-1 GIS Data Model, draft 1.0</source>
      <translation>Modèle de données SIG NG9-1-1 du Wyoming, ébauche 1.0</translation>
    </message>
    <message>
      <location filename="../standards/recognition/binding.py" />
      <source>The nearest name is “{nearest}”.</source>
      <translation>Le nom le plus proche est « {nearest} ».</translation>
    </message>
    <message>
      <location filename="../standards/recognition/binding.py" />
      <source>Fields of {layer} ({role}): {fields}.</source>
      <translation>Champs de {layer} ({role}) : {fields}.</translation>
    </message>
    <message>
      <location filename="../standards/recognition/binding.py" />
      <source>In {layer}, the values fit {others} as well as {chosen}, which is read as {key}.</source>
      <translation>Dans {layer}, d’après les valeurs, {others} conviendrait aussi bien que {chosen}, qui est lu comme {key}.</translation>
    </message>
    <message>
      <location filename="../standards/recognition/recognizer.py" />
      <source>These layers are not checked: {layers}.</source>
      <translation>Ces couches ne sont pas vérifiées : {layers}.</translation>
    </message>
    <message>
      <location filename="../standards/recognition/recognizer.py" />
      <source>Layers recognized by their names or fields: {layers}.</source>
      <translation>Couches reconnues par leurs noms ou leurs champs : {layers}.</translation>
    </message>
    <message>
      <location filename="../standards/recognition/recognizer.py" />
      <source>The layer map gives “{layer}” for {role}, but there is no such layer.</source>
      <translation>Le layer_map indique « {layer} » pour le rôle « {role} », mais cette couche n’existe pas.</translation>
    </message>
    <message>
      <location filename="../standards/recognition/recognizer.py" />
      <source>No layer was found to check. Choose a data set, or a layer of roads or addresses.</source>
      <translation>Aucune couche à vérifier n’a été trouvée. Choisissez un jeu de données, ou une couche de routes ou d’adresses.</translation>
    </message>
    <message>
      <location filename="../standards/recognition/recognizer.py" />
      <source>None of these layers was recognized as roads, addresses or a boundary: {layers}. Choose each layer under its own input, such as ROADS, or name it under layer_map in a profile file.</source>
      <translation>Aucune de ces couches n’a été reconnue comme des routes, des adresses ou une limite : {layers}. Choisissez chaque couche sous sa propre entrée, comme ROADS, ou nommez-la sous layer_map dans un fichier de profil.</translation>
    </message>
    <message>
      <location filename="../standards/recognition/roles.py" />
      <source>Several layers could be the {role} layer. {chosen} is used, and not {others}.</source>
      <translation>Plusieurs couches pourraient avoir le rôle « {role} ». {chosen} est utilisée, et non {others}.</translation>
    </message>
    <message>
      <location filename="../standards/recognition/standard_choice.py" />
      <source>The profile is local, because the fields follow none of the standards.</source>
      <translation>Le profil est local, car les champs ne suivent aucune des normes.</translation>
    </message>
    <message>
      <location filename="../standards/recognition/standard_choice.py" />
      <source>The profile is local: {layer} has the fields of {standard}, but its values are in other fields.</source>
      <translation>Le profil est local : {layer} a les champs de {standard}, mais ses valeurs sont dans d’autres champs.</translation>
    </message>
    <message>
      <location filename="../standards/recognition/standard_choice.py" />
      <source>The profile is {standard}, which fits best: {present} of its {expected} fields are in {layers}.</source>
      <translation>Le profil est {standard}, qui convient le mieux : {present} de ses {expected} champs sont dans {layers}.</translation>
    </message>
    <message>
      <location filename="../standards/recognition/status.py" />
      <source>In {layer}, features whose {field} is {marks} are retired, and are not checked.</source>
      <translation>Dans {layer}, les entités dont {field} vaut {marks} sont retirées et ne sont pas vérifiées.</translation>
    </message>
    <message>
      <location filename="../ui/background.py" />
      <source>The plugin failed: {cause}. The log has the details.</source>
      <translation>L’extension a échoué : {cause}. Le journal contient les détails.</translation>
    </message>
    <message>
      <location filename="../ui/command_bar.py" />
      <source>Check</source>
      <translation>Vérifier</translation>
    </message>
    <message>
      <location filename="../ui/command_bar.py" />
      <source>Check the map's extent</source>
      <translation>Vérifier l’emprise de la carte</translation>
    </message>
    <message>
      <location filename="../ui/command_bar.py" />
      <source>Check the selection</source>
      <translation>Vérifier la sélection</translation>
    </message>
    <message>
      <location filename="../ui/command_bar.py" />
      <source>Layers and fields…</source>
      <translation>Couches et champs…</translation>
    </message>
    <message>
      <location filename="../ui/command_bar.py" />
      <source>Density</source>
      <translation>Densité</translation>
    </message>
    <message>
      <location filename="../ui/command_bar.py" />
      <source>Export</source>
      <translation>Exporter</translation>
    </message>
    <message>
      <location filename="../ui/command_bar.py" />
      <source>Open a tool with these layers</source>
      <translation>Ouvrir un outil avec ces couches</translation>
    </message>
    <message>
      <location filename="../ui/command_bar.py" />
      <source>Help</source>
      <translation>Aide</translation>
    </message>
    <message>
      <location filename="../ui/command_bar.py" />
      <source>Saved {path}.</source>
      <translation>{path} a été enregistré.</translation>
    </message>
    <message>
      <location filename="../ui/controller.py" />
      <source>Check 9-1-1 data</source>
      <translation>Vérifier les données 9-1-1</translation>
    </message>
    <message>
      <location filename="../ui/dock.py" />
      <source>Open the sample county</source>
      <translation>Ouvrir le comté d’exemple</translation>
    </message>
    <message>
      <location filename="../ui/dock.py" />
      <source>Press Check to look for faults. Nothing is changed until you apply a fix.</source>
      <translation>Cliquez sur Vérifier pour chercher les défauts. Rien n’est modifié tant que vous n’appliquez pas de correction.</translation>
    </message>
    <message>
      <location filename="../ui/dock.py" />
      <source>No layer is recognized yet. Give each its role under “Layers and fields”.</source>
      <translation>Aucune couche n’est encore reconnue. Donnez à chacune son rôle sous « Couches et champs ».</translation>
    </message>
    <message>
      <location filename="../ui/dock.py" />
      <source>Load your roads, address points and boundaries, or try a made-up county.</source>
      <translation>Chargez vos routes, points d’adresse et limites, ou essayez un comté fictif.</translation>
    </message>
    <message>
      <location filename="../ui/dock.py" />
      <source>Click a finding to see it on the map. Keys: N next, P previous, F fix, T type, M move, E except.</source>
      <translation>Cliquez sur une anomalie pour la voir sur la carte. Touches : N suivante, P précédente, F corriger, T saisir, M déplacer, E accepter.</translation>
    </message>
    <message>
      <location filename="../ui/dock.py" />
      <source>A fix is an edit like any other: undo it, or save the layer to keep it.</source>
      <translation>Une correction est une modification comme une autre : annulez-la, ou enregistrez la couche pour la garder.</translation>
    </message>
    <message>
      <location filename="../ui/editing/accepting.py" />
      <source>And {count:,} more findings.</source>
      <translation>Et {count:,} anomalie(s) de plus.</translation>
    </message>
    <message>
      <location filename="../ui/editing/accepting.py" />
      <source>Accepted as exceptions: {count:,}.</source>
      <translation>Acceptées comme exceptions : {count:,}.</translation>
    </message>
    <message>
      <location filename="../ui/editing/exception_dialog.py" />
      <source>Accept as an exception</source>
      <translation>Accepter comme exception</translation>
    </message>
    <message>
      <location filename="../ui/editing/exception_dialog.py" />
      <source>Expires after</source>
      <translation>Expire après le</translation>
    </message>
    <message>
      <location filename="../ui/editing/exception_dialog.py" />
      <source>Accept</source>
      <translation>Accepter</translation>
    </message>
    <message>
      <location filename="../ui/editing/exception_dialog.py" />
      <source>Author</source>
      <translation>Auteur</translation>
    </message>
    <message>
      <location filename="../ui/editing/exception_dialog.py" />
      <source>Kept in</source>
      <translation>Conservée dans</translation>
    </message>
    <message>
      <location filename="../ui/editing/exception_dialog.py" />
      <source>The finding returns if the values or the geometry that it is about change.</source>
      <translation>L’anomalie réapparaît si les valeurs ou la géométrie qu’elle concerne changent.</translation>
    </message>
    <message>
      <location filename="../ui/editing/field_editor.py" />
      <source>Apply</source>
      <translation>Appliquer</translation>
    </message>
    <message>
      <location filename="../ui/editing/field_editor.py" />
      <source>Edit the fields</source>
      <translation>Modifier les champs</translation>
    </message>
    <message>
      <location filename="../ui/editing/field_editor.py" />
      <source>This feature</source>
      <translation>Cette entité</translation>
    </message>
    <message>
      <location filename="../ui/editing/field_editor.py" />
      <source>The road marked in blue</source>
      <translation>La route marquée en bleu</translation>
    </message>
    <message>
      <location filename="../ui/editing/field_editor.py" />
      <source>This point. A new street or zone goes to all {count:,} points</source>
      <translation>Ce point. Une nouvelle rue ou zone s’applique aux {count:,} points</translation>
    </message>
    <message>
      <location filename="../ui/editing/finding_actions.py" />
      <source>Previous finding</source>
      <translation>Anomalie précédente</translation>
    </message>
    <message>
      <location filename="../ui/editing/finding_actions.py" />
      <source>Next finding</source>
      <translation>Anomalie suivante</translation>
    </message>
    <message>
      <location filename="../ui/editing/finding_actions.py" />
      <source>Fix</source>
      <translation>Corriger</translation>
    </message>
    <message>
      <location filename="../ui/editing/finding_actions.py" />
      <source>Fix all safe of this kind…</source>
      <translation>Appliquer les corrections sûres de ce type…</translation>
    </message>
    <message>
      <location filename="../ui/editing/finding_actions.py" />
      <source>Type the values</source>
      <translation>Saisir les valeurs</translation>
    </message>
    <message>
      <location filename="../ui/editing/finding_actions.py" />
      <source>Move the point with a click</source>
      <translation>Déplacer le point d’un clic</translation>
    </message>
    <message>
      <location filename="../ui/editing/finding_actions.py" />
      <source>Except…</source>
      <translation>Accepter…</translation>
    </message>
    <message>
      <location filename="../ui/editing/finding_actions.py" />
      <source>Withdraw the exception</source>
      <translation>Retirer l’exception</translation>
    </message>
    <message>
      <location filename="../ui/editing/finding_actions.py" />
      <source>Open the feature's form</source>
      <translation>Ouvrir le formulaire de l’entité</translation>
    </message>
    <message>
      <location filename="../ui/editing/finding_actions.py" />
      <source>Select in the attribute table</source>
      <translation>Sélectionner dans la table d’attributs</translation>
    </message>
    <message>
      <location filename="../ui/editing/finding_actions.py" />
      <source>Undo</source>
      <translation>Annuler</translation>
    </message>
    <message>
      <location filename="../ui/editing/finding_actions.py" />
      <source>Fix {count:,}…</source>
      <translation>Corriger ({count:,})…</translation>
    </message>
    <message>
      <location filename="../ui/editing/finding_actions.py" />
      <source>Fix the selected findings</source>
      <translation>Corriger les anomalies sélectionnées</translation>
    </message>
    <message>
      <location filename="../ui/editing/finding_actions.py" />
      <source>Move the point</source>
      <translation>Déplacer le point</translation>
    </message>
    <message>
      <location filename="../ui/editing/finding_actions.py" />
      <source>Click where the point belongs. A right click cancels.</source>
      <translation>Cliquez là où le point doit aller. Un clic droit annule.</translation>
    </message>
    <message>
      <location filename="../ui/editing/finding_actions.py" />
      <source>The last step was taken back.</source>
      <translation>La dernière étape a été annulée.</translation>
    </message>
    <message>
      <location filename="../ui/editing/finding_actions.py" />
      <source>Saved with the project. “Layers and fields” lists every rule, to change it back.</source>
      <translation>Choix enregistré avec le projet. Pour revenir en arrière, « Couches et champs » énumère toutes les règles.</translation>
    </message>
    <message>
      <location filename="../ui/editing/finding_actions.py" />
      <source>Fix all safe</source>
      <translation>Appliquer les corrections sûres</translation>
    </message>
    <message>
      <location filename="../ui/editing/finding_actions.py" />
      <source>Features selected: {count:,}.</source>
      <translation>Entités sélectionnées : {count:,}.</translation>
    </message>
    <message>
      <location filename="../ui/editing/fix_all_dialog.py" />
      <source>Before</source>
      <translation>Avant</translation>
    </message>
    <message>
      <location filename="../ui/editing/fix_all_dialog.py" />
      <source>After</source>
      <translation>Après</translation>
    </message>
    <message>
      <location filename="../ui/editing/fix_all_dialog.py" />
      <source>Fixes to make: {count:,}. They are one undo step in each layer, and nothing is saved until you save.</source>
      <translation>Corrections à apporter : {count:,}. Elles s’annulent en une seule étape dans chaque couche, et rien n’est enregistré tant que vous n’enregistrez pas.</translation>
    </message>
    <message>
      <location filename="../ui/editing/fix_all_dialog.py" />
      <source>The first {count:,} changes are listed.</source>
      <translation>Les {count:,} premières modifications sont affichées.</translation>
    </message>
    <message>
      <location filename="../ui/editing/fix_all_dialog.py" />
      <source>Not fixed: {count:,}. {reason}</source>
      <translation>Non corrigées : {count:,}. {reason}</translation>
    </message>
    <message>
      <location filename="../ui/editing/what_happened.py" />
      <source>Findings cleared: {count:,}.</source>
      <translation>Anomalies résolues : {count:,}.</translation>
    </message>
    <message>
      <location filename="../ui/editing/what_happened.py" />
      <source>New: {count:,}, such as “{message}”</source>
      <translation>Nouvelles : {count:,}, par exemple « {message} »</translation>
    </message>
    <message>
      <location filename="../ui/editing/what_happened.py" />
      <source>New: “{message}”</source>
      <translation>Nouvelle : « {message} »</translation>
    </message>
    <message>
      <location filename="../ui/editing/what_happened.py" />
      <source>None is new.</source>
      <translation>Aucune nouvelle anomalie.</translation>
    </message>
    <message>
      <location filename="../ui/editing/what_happened.py" />
      <source>Not saved yet: {layers}.</source>
      <translation>Reste à enregistrer : {layers}.</translation>
    </message>
    <message>
      <location filename="../ui/exports.py" />
      <source>Report…</source>
      <translation>Rapport…</translation>
    </message>
    <message>
      <location filename="../ui/exports.py" />
      <source>Workbook…</source>
      <translation>Classeur…</translation>
    </message>
    <message>
      <location filename="../ui/exports.py" />
      <source>Findings as layers…</source>
      <translation>Anomalies en couches…</translation>
    </message>
    <message>
      <location filename="../ui/exports.py" />
      <source>Summary…</source>
      <translation>Sommaire…</translation>
    </message>
    <message>
      <location filename="../ui/findings/explanation.py" />
      <source>Addresses affected: {count:,}</source>
      <translation>Adresses touchées : {count:,}</translation>
    </message>
    <message>
      <location filename="../ui/findings/explanation.py" />
      <source>These {count:,} findings have one cause. Fix and Except act on them all.</source>
      <translation>Ces {count:,} anomalies ont la même cause. Corriger et Accepter agissent sur toutes.</translation>
    </message>
    <message>
      <location filename="../ui/findings/explanation.py" />
      <source>Safe fix:</source>
      <translation>Correction sûre :</translation>
    </message>
    <message>
      <location filename="../ui/findings/explanation.py" />
      <source>Fix to review:</source>
      <translation>Correction à réviser :</translation>
    </message>
    <message>
      <location filename="../ui/findings/explanation.py" />
      <source>And {count:,} more features.</source>
      <translation>Autres entités : {count:,}.</translation>
    </message>
    <message>
      <location filename="../ui/findings/explanation.py" />
      <source>Trying the fix…</source>
      <translation>Essai de la correction…</translation>
    </message>
    <message>
      <location filename="../ui/findings/explanation.py" />
      <source>Tried:</source>
      <translation>Essai :</translation>
    </message>
    <message>
      <location filename="../ui/findings/explanation.py" />
      <source>Not offered:</source>
      <translation>Non proposée :</translation>
    </message>
    <message>
      <location filename="../ui/findings/explanation.py" />
      <source>Why it matters:</source>
      <translation>Pourquoi c’est important :</translation>
    </message>
    <message>
      <location filename="../ui/findings/explanation.py" />
      <source>What to do:</source>
      <translation>Que faire :</translation>
    </message>
    <message>
      <location filename="../ui/findings/explanation.py" />
      <source>{standard}, section {section}</source>
      <translation>{standard}, section {section}</translation>
    </message>
    <message>
      <location filename="../ui/findings/explanation.py" />
      <source>Asked for by:</source>
      <translation>Exigé par :</translation>
    </message>
    <message>
      <location filename="../ui/findings/explanation.py" />
      <source>Accepted by the exception field of the feature.</source>
      <translation>Acceptée par le champ d’exception de l’entité.</translation>
    </message>
    <message>
      <location filename="../ui/findings/explanation.py" />
      <source>Accepted by {author} on {date}: {reason}</source>
      <translation>Acceptée par {author} le {date} : {reason}</translation>
    </message>
    <message>
      <location filename="../ui/findings/explanation.py" />
      <source>Expires after {date}.</source>
      <translation>Expire après le {date}.</translation>
    </message>
    <message>
      <location filename="../ui/findings/findings_list.py" />
      <source>Street, ID or rule</source>
      <translation>Rue, ID ou règle</translation>
    </message>
    <message>
      <location filename="../ui/findings/findings_list.py" />
      <source>Only those in the map's extent</source>
      <translation>Seulement celles de l’emprise de la carte</translation>
    </message>
    <message>
      <location filename="../ui/findings/findings_list.py" />
      <source>In view</source>
      <translation>Visibles</translation>
    </message>
    <message>
      <location filename="../ui/findings/findings_model.py" />
      <source>How many address points it affects</source>
      <translation>Nombre de points d’adresse touchés</translation>
    </message>
    <message>
      <location filename="../ui/findings/findings_model.py" />
      <source>Show more of the other {count:,}…</source>
      <translation>Afficher la suite ({count:,} de plus)…</translation>
    </message>
    <message>
      <location filename="../ui/findings/findings_model.py" />
      <source>{message} ({count:,} findings, one cause)</source>
      <translation>{message} ({count:,} anomalies, une cause)</translation>
    </message>
    <message>
      <location filename="../ui/findings/listing.py" />
      <source>By rule</source>
      <translation>Par règle</translation>
    </message>
    <message>
      <location filename="../ui/findings/listing.py" />
      <source>By layer</source>
      <translation>Par couche</translation>
    </message>
    <message>
      <location filename="../ui/findings/listing.py" />
      <source>By street</source>
      <translation>Par rue</translation>
    </message>
    <message>
      <location filename="../ui/findings/listing.py" />
      <source>By cause</source>
      <translation>Par cause</translation>
    </message>
    <message>
      <location filename="../ui/findings/listing.py" />
      <source>Whole data set</source>
      <translation>Tout le jeu de données</translation>
    </message>
    <message>
      <location filename="../ui/findings/listing.py" />
      <source>No street</source>
      <translation>Sans rue</translation>
    </message>
    <message>
      <location filename="../ui/findings/previews.py" />
      <source>In a new feature, {changes}.</source>
      <translation>Dans une nouvelle entité, {changes}.</translation>
    </message>
    <message>
      <location filename="../ui/findings/previews.py" />
      <source>In {count:,} features, {changes}.</source>
      <translation>Dans {count:,} entités, {changes}.</translation>
    </message>
    <message>
      <location filename="../ui/findings/previews.py" />
      <source>In another feature, {changes}.</source>
      <translation>Dans une autre entité, {changes}.</translation>
    </message>
    <message>
      <location filename="../ui/findings/previews.py" />
      <source>Here, {changes}.</source>
      <translation>Ici, {changes}.</translation>
    </message>
    <message>
      <location filename="../ui/findings/previews.py" />
      <source>the feature is deleted</source>
      <translation>l’entité est supprimée</translation>
    </message>
    <message>
      <location filename="../ui/findings/previews.py" />
      <source>the field {field} is added</source>
      <translation>le champ {field} est ajouté</translation>
    </message>
    <message>
      <location filename="../ui/findings/previews.py" />
      <source>{field} ({before}) is cleared</source>
      <translation>{field} ({before}) est vidé</translation>
    </message>
    <message>
      <location filename="../ui/findings/previews.py" />
      <source>{field} changes from {before} to {after}</source>
      <translation>{field} passe de {before} à {after}</translation>
    </message>
    <message>
      <location filename="../ui/findings/previews.py" />
      <source>{field} becomes {after}</source>
      <translation>{field} devient {after}</translation>
    </message>
    <message>
      <location filename="../ui/findings/previews.py" />
      <source>the shape is new ({after})</source>
      <translation>la forme est nouvelle ({after})</translation>
    </message>
    <message>
      <location filename="../ui/findings/previews.py" />
      <source>the polygon gains {area}</source>
      <translation>le polygone gagne {area}</translation>
    </message>
    <message>
      <location filename="../ui/findings/previews.py" />
      <source>the polygon loses {area}</source>
      <translation>le polygone perd {area}</translation>
    </message>
    <message>
      <location filename="../ui/findings/previews.py" />
      <source>the line runs the other way</source>
      <translation>la ligne change de sens</translation>
    </message>
    <message>
      <location filename="../ui/findings/previews.py" />
      <source>the point moves {distance}</source>
      <translation>le point se déplace de {distance}</translation>
    </message>
    <message>
      <location filename="../ui/findings/previews.py" />
      <source>an end moves {distance}</source>
      <translation>une extrémité se déplace de {distance}</translation>
    </message>
    <message>
      <location filename="../ui/findings/previews.py" />
      <source>the line shifts slightly, and keeps its length</source>
      <translation>la ligne se déplace légèrement et garde sa longueur</translation>
    </message>
    <message>
      <location filename="../ui/findings/previews.py" />
      <source>the length changes from {before} to {after}</source>
      <translation>la longueur passe de {before} à {after}</translation>
    </message>
    <message>
      <location filename="../ui/findings/previews.py" />
      <source>(no such field)</source>
      <translation>(champ inexistant)</translation>
    </message>
    <message>
      <location filename="../ui/findings/previews.py" />
      <source>(empty)</source>
      <translation>(vide)</translation>
    </message>
    <message>
      <location filename="../ui/findings/previews.py" />
      <source>Geometry</source>
      <translation>Géométrie</translation>
    </message>
    <message>
      <location filename="../ui/findings/previews.py" />
      <source>deleted</source>
      <translation>supprimée</translation>
    </message>
    <message>
      <location filename="../ui/findings/previews.py" />
      <source>a new ID</source>
      <translation>un nouvel identifiant</translation>
    </message>
    <message>
      <location filename="../ui/findings/previews.py" />
      <source>a point</source>
      <translation>un point</translation>
    </message>
    <message>
      <location filename="../ui/findings/street_strip.py" />
      <source>The street's segments, ranges and houses</source>
      <translation>Les tronçons, les plages et les maisons de la rue</translation>
    </message>
    <message>
      <location filename="../ui/findings/street_strip.py" />
      <source>The street laid out straight. Arrows show how each segment is drawn; green is the fix.</source>
      <translation>La rue mise en ligne droite. Les flèches montrent le sens de tracé de chaque tronçon; la correction est en vert.</translation>
    </message>
    <message>
      <location filename="../ui/manual.py" />
      <source>Back</source>
      <translation>Retour</translation>
    </message>
    <message>
      <location filename="../ui/map/analysis.py" />
      <source>This analysis cannot be drawn: {reason}.</source>
      <translation>Impossible de tracer cette analyse : {reason}.</translation>
    </message>
    <message>
      <location filename="../ui/map/evidence.py" />
      <source>nobody</source>
      <translation>personne</translation>
    </message>
    <message>
      <location filename="../ui/map/evidence.py" />
      <source>By its point: {agencies}</source>
      <translation>Par son point : {agencies}</translation>
    </message>
    <message>
      <location filename="../ui/map/evidence.py" />
      <source>By the range: {agencies}</source>
      <translation>Par la plage : {agencies}</translation>
    </message>
    <message>
      <location filename="../ui/map/evidence_overlay.py" />
      <source>{number} ({count:,} points)</source>
      <translation>{number} ({count:,} points)</translation>
    </message>
    <message>
      <location filename="../ui/session.py" />
      <source>The check stays with {layer}. To use {added}, give it a role under “Layers and fields”.</source>
      <translation>La vérification porte toujours sur {layer}. Pour utiliser {added}, donnez-lui un rôle sous « Couches et champs ».</translation>
    </message>
    <message>
      <location filename="../ui/session.py" />
      <source>A checked layer was removed, so the list was cleared. Press Check to start again.</source>
      <translation>Une couche vérifiée a été retirée; la liste a donc été vidée. Appuyez sur Vérifier pour recommencer.</translation>
    </message>
    <message>
      <location filename="../ui/setup/choices.py" />
      <source>The plugin's settings in this project are damaged.</source>
      <translation>Les paramètres de l’extension dans ce projet sont endommagés.</translation>
    </message>
    <message>
      <location filename="../ui/setup/choices.py" />
      <source>A newer release of the plugin saved this project's settings. Update the plugin.</source>
      <translation>Une version plus récente de l’extension a enregistré les paramètres de ce projet. Mettez l’extension à jour.</translation>
    </message>
    <message>
      <location filename="../ui/setup/field_form.py" />
      <source>Meaning</source>
      <translation>Signification</translation>
    </message>
    <message>
      <location filename="../ui/setup/field_form.py" />
      <source>Sample values</source>
      <translation>Exemples de valeurs</translation>
    </message>
    <message>
      <location filename="../ui/setup/field_form.py" />
      <source>(not shown)</source>
      <translation>(masquées)</translation>
    </message>
    <message>
      <location filename="../ui/setup/open_questions.py" />
      <source>Choose the field…</source>
      <translation>Choisir le champ…</translation>
    </message>
    <message>
      <location filename="../ui/setup/open_questions.py" />
      <source>That is right</source>
      <translation>C’est exact</translation>
    </message>
    <message>
      <location filename="../ui/setup/open_questions.py" />
      <source>There is none</source>
      <translation>Il n’y en a pas</translation>
    </message>
    <message>
      <location filename="../ui/setup/open_questions.py" />
      <source>{meaning} in {layer}: {field} is read, but {others} would fit as well.</source>
      <translation>{meaning} dans {layer} : {field} est lu, mais {others} conviendrait aussi.</translation>
    </message>
    <message>
      <location filename="../ui/setup/rule_levels.py" />
      <source>As the standard has it</source>
      <translation>Selon la norme</translation>
    </message>
    <message>
      <location filename="../ui/setup/rule_levels.py" />
      <source>Turned off</source>
      <translation>Désactivée</translation>
    </message>
    <message>
      <location filename="../ui/setup/rule_levels.py" />
      <source>This kind of finding</source>
      <translation>Ce type d’anomalie</translation>
    </message>
    <message>
      <location filename="../ui/setup/sample.py" />
      <source>Sample county</source>
      <translation>Comté d’exemple</translation>
    </message>
    <message>
      <location filename="../ui/setup/scope.py" />
      <source>No feature is selected.</source>
      <translation>Aucune entité n’est sélectionnée.</translation>
    </message>
    <message>
      <location filename="../ui/setup/scope.py" />
      <source>Only the findings in the map's extent at the time of the check are included.</source>
      <translation>Seules les anomalies situées dans l’emprise de la carte au moment de la vérification sont incluses.</translation>
    </message>
    <message>
      <location filename="../ui/setup/scope.py" />
      <source>Only the findings on the selected features are included.</source>
      <translation>Seules les anomalies des entités sélectionnées sont incluses.</translation>
    </message>
    <message>
      <location filename="../ui/setup/setup_dialog.py" />
      <source>Layers and fields</source>
      <translation>Couches et champs</translation>
    </message>
    <message>
      <location filename="../ui/setup/setup_dialog.py" />
      <source>Recognize it from the data</source>
      <translation>La reconnaître d’après les données</translation>
    </message>
    <message>
      <location filename="../ui/setup/setup_dialog.py" />
      <source>Saved {path}. Give it to an algorithm as PROFILE_FILE.</source>
      <translation>{path} a été enregistré. Fournissez-le à un algorithme comme PROFILE_FILE.</translation>
    </message>
    <message>
      <location filename="../ui/setup/setup_dialog.py" />
      <source>Templates (*.gpkg *.zip gdb)</source>
      <translation>Gabarits (*.gpkg *.zip gdb)</translation>
    </message>
    <message>
      <location filename="../ui/setup/setup_dialog.py" />
      <source>The template, or the file “gdb” inside a geodatabase</source>
      <translation>Le gabarit, ou le fichier « gdb » d’une géodatabase</translation>
    </message>
    <message>
      <location filename="../ui/setup/setup_dialog.py" />
      <source>Keep its profile in</source>
      <translation>Enregistrer son profil sous</translation>
    </message>
    <message>
      <location filename="../ui/setup/setup_dialog.py" />
      <source>Not checked</source>
      <translation>Non vérifiée</translation>
    </message>
    <message>
      <location filename="../ui/setup/setup_dialog.py" />
      <source>Auto: {role}</source>
      <translation>Auto : {role}</translation>
    </message>
    <message>
      <location filename="../ui/setup/setup_dialog.py" />
      <source>Auto</source>
      <translation>Auto</translation>
    </message>
    <message>
      <location filename="../ui/setup/setup_dialog.py" />
      <source>Neighbors' data</source>
      <translation>Données des voisins</translation>
    </message>
    <message>
      <location filename="../ui/setup/setup_dialog.py" />
      <source>Export as a profile</source>
      <translation>Exporter comme profil</translation>
    </message>
    <message>
      <location filename="../ui/setup/setup_dialog.py" />
      <source>Other files</source>
      <translation>Autres fichiers</translation>
    </message>
    <message>
      <location filename="../ui/setup/setup_dialog.py" />
      <source>Export as a profile…</source>
      <translation>Exporter comme profil…</translation>
    </message>
    <message>
      <location filename="../ui/setup/setup_dialog.py" />
      <source>My state's template…</source>
      <translation>Gabarit de mon État…</translation>
    </message>
    <message>
      <location filename="../ui/setup/vocabulary_names.py" />
      <source>Number prefix</source>
      <translation>Préfixe du numéro</translation>
    </message>
    <message>
      <location filename="../ui/setup/vocabulary_names.py" />
      <source>Address number</source>
      <translation>Numéro civique</translation>
    </message>
    <message>
      <location filename="../ui/setup/vocabulary_names.py" />
      <source>Number suffix</source>
      <translation>Suffixe du numéro</translation>
    </message>
    <message>
      <location filename="../ui/setup/vocabulary_names.py" />
      <source>Pre-modifier</source>
      <translation>Qualificatif avant le nom</translation>
    </message>
    <message>
      <location filename="../ui/setup/vocabulary_names.py" />
      <source>Pre-directional</source>
      <translation>Orientation avant le nom</translation>
    </message>
    <message>
      <location filename="../ui/setup/vocabulary_names.py" />
      <source>Pre-type</source>
      <translation>Type avant le nom</translation>
    </message>
    <message>
      <location filename="../ui/setup/vocabulary_names.py" />
      <source>Pre-type separator</source>
      <translation>Particule de liaison</translation>
    </message>
    <message>
      <location filename="../ui/setup/vocabulary_names.py" />
      <source>Street name</source>
      <translation>Nom de rue</translation>
    </message>
    <message>
      <location filename="../ui/setup/vocabulary_names.py" />
      <source>Street type</source>
      <translation>Type de rue</translation>
    </message>
    <message>
      <location filename="../ui/setup/vocabulary_names.py" />
      <source>Post-directional</source>
      <translation>Orientation après le nom</translation>
    </message>
    <message>
      <location filename="../ui/setup/vocabulary_names.py" />
      <source>Post-modifier</source>
      <translation>Qualificatif après le nom</translation>
    </message>
    <message>
      <location filename="../ui/setup/vocabulary_names.py" />
      <source>Full street name</source>
      <translation>Nom de rue complet</translation>
    </message>
    <message>
      <location filename="../ui/setup/vocabulary_names.py" />
      <source>Full address</source>
      <translation>Adresse complète</translation>
    </message>
    <message>
      <location filename="../ui/setup/vocabulary_names.py" />
      <source>Building</source>
      <translation>Bâtiment</translation>
    </message>
    <message>
      <location filename="../ui/setup/vocabulary_names.py" />
      <source>Floor</source>
      <translation>Étage</translation>
    </message>
    <message>
      <location filename="../ui/setup/vocabulary_names.py" />
      <source>Unit</source>
      <translation>Unité</translation>
    </message>
    <message>
      <location filename="../ui/setup/vocabulary_names.py" />
      <source>From address</source>
      <translation>Numéro de début</translation>
    </message>
    <message>
      <location filename="../ui/setup/vocabulary_names.py" />
      <source>To address</source>
      <translation>Numéro de fin</translation>
    </message>
    <message>
      <location filename="../ui/setup/vocabulary_names.py" />
      <source>Parity</source>
      <translation>Parité</translation>
    </message>
    <message>
      <location filename="../ui/setup/vocabulary_names.py" />
      <source>Municipality</source>
      <translation>Municipalité</translation>
    </message>
    <message>
      <location filename="../ui/setup/vocabulary_names.py" />
      <source>County</source>
      <translation>Comté</translation>
    </message>
    <message>
      <location filename="../ui/setup/vocabulary_names.py" />
      <source>Postal code</source>
      <translation>Code postal</translation>
    </message>
    <message>
      <location filename="../ui/setup/vocabulary_names.py" />
      <source>Road class</source>
      <translation>Classe de route</translation>
    </message>
    <message>
      <location filename="../ui/setup/vocabulary_names.py" />
      <source>One way</source>
      <translation>Sens unique</translation>
    </message>
    <message>
      <location filename="../ui/setup/vocabulary_names.py" />
      <source>Level at the start</source>
      <translation>Niveau au début</translation>
    </message>
    <message>
      <location filename="../ui/setup/vocabulary_names.py" />
      <source>Level at the end</source>
      <translation>Niveau à la fin</translation>
    </message>
    <message>
      <location filename="../ui/setup/vocabulary_names.py" />
      <source>Date updated</source>
      <translation>Date de mise à jour</translation>
    </message>
    <message>
      <location filename="../ui/setup/vocabulary_names.py" />
      <source>{name}, left</source>
      <translation>{name}, gauche</translation>
    </message>
    <message>
      <location filename="../ui/setup/vocabulary_names.py" />
      <source>{name}, right</source>
      <translation>{name}, droite</translation>
    </message>
    <message>
      <location filename="../ui/status_panel.py" />
      <source>Cancel</source>
      <translation>Annuler</translation>
    </message>
    <message>
      <location filename="../ui/status_panel.py" />
      <source>Standard: {profile}. Layers: {layers} and {count} more.</source>
      <translation>Norme : {profile}. Couches : {layers} et {count} de plus.</translation>
    </message>
    <message>
      <location filename="../ui/status_panel.py" />
      <source>Standard: {profile}. Layers: {layers}.</source>
      <translation>Norme : {profile}. Couches : {layers}.</translation>
    </message>
    <message>
      <location filename="../ui/status_panel.py" />
      <source>Edits since the last check are not included.</source>
      <translation>Les modifications faites depuis la dernière vérification ne sont pas incluses.</translation>
    </message>
    <message>
      <location filename="../ui/status_panel.py" />
      <source>Addresses from which a call would route wrongly or not at all: {count:,}</source>
      <translation>Adresses dont un appel serait mal acheminé ou ne le serait pas : {count:,}</translation>
    </message>
    <message>
      <location filename="../ui/status_panel.py" />
      <source>“{rule}” could not be checked, through a defect of the plugin.</source>
      <translation>« {rule} » n’a pas pu être vérifiée, en raison d’un défaut de l’extension.</translation>
    </message>
    <message>
      <location filename="../ui/status_panel.py" />
      <source>Some checks were left out: {reasons}.</source>
      <translation>Certaines vérifications ont été omises : {reasons}.</translation>
    </message>
    <message>
      <location filename="../ui/status_panel.py" />
      <source>Crashed: {rule} ({cause})</source>
      <translation>Plantage : {rule} ({cause})</translation>
    </message>
  </context>
</TS>
